package dev.plumbline.conformance.expect;

/**
 * Error Prone goes by this name, and so refuses a test that builds a request but expects nothing.
 */
@interface CheckReturnValue {}
