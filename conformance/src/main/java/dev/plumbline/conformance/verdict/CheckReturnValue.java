package dev.plumbline.conformance.verdict;

/**
 * Error Prone goes by this name, and so refuses a test that builds a request but expects nothing.
 */
public @interface CheckReturnValue {}
