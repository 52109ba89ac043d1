package dev.plumbline.conformance.endpoint;

/** How a request travels. HTTP gives each of these the same meaning. */
public enum Delivery {
  AT_ONCE("", ""),
  LOWER_CASE_NAMES("The names of the headers are sent in lower case.", ""),
  UPPER_CASE_NAMES("The names of the headers are sent in upper case.", ""),
  PADDED_VALUES("Accept and Content-Type are sent with spaces around their values.", ""),
  ACCEPT_ON_SEVERAL_LINES("Each item of Accept is sent as a header of its own.", ""),
  BODY_AFTER_A_PAUSE("The body is sent a moment after the headers.", ""),
  BODY_IN_PIECES("The body is sent in pieces, which end inside its characters beyond ASCII.", ""),
  ONE_CHUNK("", "Transfer-Encoding: chunked"),
  A_CHUNK_FOR_EACH_BYTE("Each byte of the body is a chunk.", "Transfer-Encoding: chunked"),
  EXPECTING_CONTINUE("", "Expect: 100-continue");

  /** What a reader needs to know that neither the headers nor a curl line can show. */
  final String note;

  /** The header that it adds, if any. */
  final String header;

  Delivery(String note, String header) {
    this.note = note;
    this.header = header;
  }

  boolean isChunked() {
    return this == ONE_CHUNK || this == A_CHUNK_FOR_EACH_BYTE;
  }
}
