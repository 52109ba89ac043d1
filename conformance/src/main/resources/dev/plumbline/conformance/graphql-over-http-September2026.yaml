# Keep the closing comment: it shows that this file is whole.
format: 1
spec:
  id: graphql-over-http
  title: GraphQL over HTTP
  edition: September 2026
  url: https://http-spec.graphql.org/September2026/
sections:
  - number: "1"
    title: Overview
    anchor: sec-Overview
    fingerprint: text:04a0b241
    normative: false
  - number: "2"
    title: URL
    anchor: sec-URL
    fingerprint: text:a3b66254 code:812f208b
    requirements:
      - id: serves-a-schema
        level: must
        fingerprint: "83470523-183ae373c6045bd68c950e4c"
        summary: A server offers at least one schema.
      - id: schema-has-a-url
        level: must
        fingerprint: "2f264ff2-0173e731d742535ceaa1a40c"
        summary: A schema is reached at a URL.
        note: Only the schema at the given URL is seen.
      - id: schema-may-vary
        level: may
        fingerprint: "61d0fe0a-0ac383f403fdeb659543a91f"
        summary: Clients can see different schemas at one URL.
      - id: forbids-with-a-failure-status
        level: should
        fingerprint: a6ae1bdb-8275a25bd48051eb8761ec62
        summary: A server can turn a request away, with a fitting failure status.
        untestable: A client cannot make a server forbid it. A request that is forbidden is an error of the run, or is not judged.
      - id: forbidding-ignores-contents
        level: should
        fingerprint: "8852bf7b-71ee5a502bbdf9764f0275cd"
        summary: Whether a request is forbidden does not depend on what it asks.
        untestable: A client cannot see why it was turned away.
      - id: url-may-serve-more
        level: may
        fingerprint: "4827ebd1-0276a3d801eda6fef2455241"
        summary: The same URL can serve other things too.
  - number: "3"
    title: Serialization Format
    anchor: sec-Serialization-Format
    fingerprint: text:467b36bd
    requirements:
      - id: supports-json
        level: must
        fingerprint: "90115d6d-55f484ed93d68c7ef483447a"
        summary: JSON is read and written, whatever other formats are.
  - number: "3.1"
    title: Media Types
    anchor: sec-Media-Types
    fingerprint: text:f7cc63e0 tables:d4695944
    requirements:
      - id: utf-8-is-assumed
        level: must
        fingerprint: "51299f15-1bb284e7d9de4d771a1307b9"
        summary: A GraphQL media type without a charset means UTF-8.
  - number: "4"
    title: Request
    anchor: sec-Request
    fingerprint: empty
    requirements:
      - id: accepts-post
        level: must
        fingerprint: "0fb8b39f-01569385c74fc5f4c807544c"
        summary: POST is always on offer; other methods are optional.
  - number: "4.1"
    title: GraphQL-over-HTTP Request
    anchor: sec-GraphQL-over-HTTP-Request
    fingerprint: text:a0c9d5a7
    requirements:
      - id: query-is-the-document
        level: must
        summary: The parameter query holds the document, and is the only one needed.
      - id: operation-name-selects
        level: must
        summary: The parameter operationName picks the operation to run.
      - id: variables-give-values
        level: must
        summary: The parameter variables is a map of the values of variables.
      - id: extensions-is-a-map
        level: must
        summary: The parameter extensions is a map that implementers can fill as they like.
  - number: "4.2"
    title: Accept
    anchor: sec-Accept
    fingerprint: text:7cf08e12
    normative: false
    note: Its statements all bind clients, so a server needs no test here. What a server does with the header is in 5.1.
    requirements:
      - id: client-sends-accept
        level: must
        fingerprint: "801efcc5-5133a88f8f4150050441678a"
        summary: A client says which media types it can read.
        untestable: It binds clients, and this suite judges servers.
      - id: client-accepts-graphql-response
        level: must
        fingerprint: "6781b5bd-332cfe5dd15cf9fc3db0774d"
        summary: A client accepts the GraphQL media type.
        untestable: It binds clients, and this suite judges servers.
      - id: client-accepts-json-too
        level: should
        fingerprint: "1048b447-001cebbd818a5174b54171cc"
        summary: A client of an unknown server also accepts JSON, at a lower weight.
        untestable: It binds clients, and this suite judges servers.
  - number: "4.3"
    title: GET
    anchor: sec-GET
    fingerprint: text:36e5ff00
    note: GET is optional. On a server without it, these tests are not judged.
    requirements:
      - id: parameters-are-form-encoded
        level: must
        fingerprint: "661eca3f-6c636a160f13725b6ff2694c"
        summary: The parameters stand in the URL, encoded as a form.
      - id: query-is-the-document
        level: must
        fingerprint: c7f20eae-4cf4447640111877e4607761
        summary: The parameter query is the text of the document.
      - id: operation-name-is-a-string
        level: must
        fingerprint: e6732d08-fc7fad82a1150bb1ac51f0a9
        summary: The parameter operationName is plain text that names the operation.
      - id: maps-are-json
        level: must
        fingerprint: "63b36bc5-953608e901d229567bfaf96f"
        summary: The parameters variables and extensions are JSON text.
      - id: no-mutation
        level: must
        fingerprint: c7073077-c2efc3d96ac039853cd34068
        summary: No mutation runs by GET.
      - id: mutation-is-refused
        level: must
        fingerprint: "03d8dd17-8078e0068179d7d339e40856"
        summary: A GET request that selects a mutation is stopped with a 4xx status.
        note: The recommended status is tested in 5.4.
      - id: empty-is-absent
        level: must
        summary: An optional parameter that is empty counts as left out.
  - number: "4.3.1"
    title: Example
    anchor: sec-GET.Example
    fingerprint: text:15908ed9 code:facb73b5
    normative: false
  - number: "4.4"
    title: POST
    anchor: sec-POST
    fingerprint: text:4d5eed5f
    requirements:
      - id: client-sends-a-body
        level: must
        fingerprint: "611a4f12-5b16868613e983d67ea3fd2b"
        summary: A POST request has its parameters in its body.
        untestable: It binds clients, and this suite judges servers.
      - id: client-sends-content-type
        level: must
        fingerprint: "0ebf78b3-39e3bc0d9a0771053002612c"
        summary: A client says what media type its body has.
        untestable: It binds clients, and this suite judges servers.
      - id: supports-json-in-utf-8
        level: must
        fingerprint: "430a0877-89b2be7ddf4fc7f13a045f4a"
        summary: A server reads JSON bodies in UTF-8.
      - id: post-is-utf-8-by-default
        level: must
        fingerprint: ab5910d1-33daab36dbca45c758864dde
        summary: A body whose media type has no charset is read as UTF-8.
      - id: no-content-type-is-refused
        level: should
        fingerprint: "34f5eda6-803aca819a5bd5b3665275ce"
        summary: A body without a media type is refused with a 4xx status.
      - id: other-media-types
        level: may
        fingerprint: "6a2480a7-c094b6e957ccd5144f49d629"
        summary: A server can read and write further media types and encodings.
      - id: client-defaults-to-json
        level: should
        fingerprint: cd7e31bf-0d39aaa10a93d2333f02758a
        summary: A client of an unknown server sends JSON.
        untestable: It binds clients, and this suite judges servers.
  - number: "4.4.1"
    title: JSON Encoding
    anchor: sec-JSON-Encoding
    fingerprint: text:74793e12
    requirements:
      - id: client-adds-no-properties
        level: must
        fingerprint: "278cf1da-cfae2105f2557f3911308eb4"
        summary: A request has no properties of an implementer's own.
        untestable: It binds clients, and this suite judges servers.
      - id: unknown-properties-are-ignored
        level: must
        fingerprint: "06c63785-41b8c20319db77a32a52b6a4"
        summary: A server passes over properties that it does not know.
      - id: null-is-absent
        level: must
        summary: An optional parameter that is null counts as left out.
  - number: "4.4.2"
    title: Example
    anchor: sec-POST.Example
    fingerprint: text:5870c5ce code:57667746
    normative: false
  - number: "5"
    title: Response
    anchor: sec-Response
    fingerprint: text:a9d29bc2
    requirements:
      - id: well-formed-response
        level: must
        fingerprint: "8410df43-3346ba96adcf51e4fe50ecc9"
        summary: Each well-formed request is answered with a GraphQL response.
      - id: complies-with-http
        level: must
        fingerprint: "5db899c2-4332db3adc03c044ae640ee9"
        summary: A server keeps the rules of HTTP.
        note: "Only what GraphQL requests run into is tested: the Allow header, and the case of media types."
  - number: "5.1"
    title: Body
    anchor: sec-Body
    fingerprint: text:d2c53872
    requirements:
      - id: body-is-a-graphql-response
        level: must
        fingerprint: "46ac14de-3551d4d4929d55f73751e7a3"
        summary: The body is the GraphQL response, with nothing around it.
      - id: has-content-type
        level: must
        fingerprint: "477021db-011adf64df06dbe0360dffff"
        summary: A response says what media type it has.
      - id: supports-graphql-response
        level: must
        fingerprint: "06952ccd-533ece7bd706cfe43504452e"
        summary: A server can answer in the GraphQL media type.
      - id: respects-accept
        level: must
        fingerprint: "421eafb5-11dabe2b108f59d7343cbbcc"
        summary: Of the media types that a server has, it uses the one that the client ranks highest.
        note: A server counts as supporting application/json if it answers in it when asked for nothing else. Equal weights leave the choice to the server.
      - id: nothing-acceptable
        level: must
        fingerprint: e0b11577-836b652b900e55d5160767ec
        summary: If it has no acceptable media type, a server refuses with 406 or picks one itself.
      - id: may-refuse-with-406
        level: may
        kind: rule
        fingerprint: eb74fdb6-c1b826ad8463d3fe55d01ccd
        summary: The first choice is to stop with status 406.
        note: This and the next are alternatives, so neither is demanded by itself.
      - id: may-disregard-accept
        level: may
        kind: rule
        fingerprint: a1481f39-cf96bc4b989b51f41513bddf
        summary: The second choice is to answer in a media type of the server's.
      - id: legacy-client
        level: should
        fingerprint: "953a9fee-0198685312ea50535e5370a8"
        summary: A client that accepts only JSON is served as any other, with successes labelled as JSON.
        note: A failure may have either media type, since a server can count JSON among those that it prefers.
      - id: nothing-acceptable-is-406
        level: should
        fingerprint: "6591b3ed-81b87e8d8b9651f27553a538"
        summary: Refusing with 406 is the better choice.
      - id: names-its-encoding
        level: should
        summary: A response says what encoding it has.
  - number: "5.2"
    title: Validation
    anchor: sec-Validation
    fingerprint: text:9876bf53
    requirements:
      - id: applies-all-rules
        level: should
        fingerprint: d773f047-39c75010281150645f10af6d
        summary: A server validates by all the rules of the core specification.
        note: The core suite tests each rule.
      - id: further-rules
        level: may
        fingerprint: "019fe007-d4f6fd9ae3315e7080c3083a"
        summary: A server can have validation rules of its own.
  - number: "5.3"
    title: Execution
    anchor: sec-Execution
    fingerprint: text:ea064ca6
    requirements:
      - id: follows-execute-request
        level: must
        summary: A request runs by the core specification's algorithm.
  - number: "5.4"
    title: Status Codes
    anchor: sec-Status-Codes
    fingerprint: text:c6fbacb3
    requirements:
      - id: client-ignores-status
        level: should
        fingerprint: "841c1047-706ededa53a351f4ff04e7ae"
        summary: A client reads a body of the GraphQL media type whatever the status.
        untestable: It binds clients, and this suite judges servers.
      - id: media-type-only-for-responses
        level: must
        fingerprint: "35215bbd-612ddf029506d9f47908ffcf"
        summary: A body that is no GraphQL response never has the GraphQL media type.
      - id: data-is-2xx
        level: must
        fingerprint: d19fde87-41216da18acbd4f5b6d6a7c2
        summary: A response whose data is not null has a 2xx status.
      - id: success-is-200
        level: should
        fingerprint: e4efd3f3-452867018abb50f7e663b3a7
        summary: A response with data and no errors has status 200.
      - id: partial-success-is-294
        level: should
        fingerprint: "22f25a72-456847888bab50f576e6b7ac"
        summary: A response with data and errors has status 294.
        note: "5.4.1 asks for 200 in the same case, so either is accepted."
      - id: no-data-is-4xx-or-5xx
        level: must
        fingerprint: d6d7e773-412a45618ddf5457fe56b67b
        summary: A response without a data entry has a failure status.
        note: For a client that accepts only JSON, this is judged as the recommendation in 5.1.
      - id: client-fault-is-4xx
        level: should
        fingerprint: ecd66377-507fe88e863bfa16e8f26800
        summary: A failure that the request caused has a 4xx status.
      - id: mutation-by-get-is-405
        level: should
        fingerprint: cc89aaef-54ad2030cf999b70e0133402
        summary: A mutation by GET gets 405.
      - id: other-method-is-405
        level: should
        fingerprint: "141086b3-545e69a78f2bd9d6d92774c2"
        summary: A method that is not on offer gets 405.
      - id: other-content-type-is-415
        level: should
        fingerprint: fb65937e-883c68a7829bdbb4f3a124ce
        summary: A body of a media type that is not on offer gets 415.
      - id: nothing-acceptable-is-406
        level: should
        fingerprint: a35024c4-0118586703dae8274b637728
        summary: A request that is refused for its Accept header gets 406.
      - id: slow-request-is-408
        level: should
        fingerprint: "5c59f193-19bdca4d95abdca581c666c9"
        summary: A request that takes too long to arrive gets 408.
        untestable: The limit is the server's own, and a run that is safe for production does not look for it.
      - id: long-url-is-414
        level: should
        fingerprint: c84f9ed3-010dd2e488f99dbcfaa06486
        summary: A URL that is too long gets 414.
        untestable: The limit is the server's own, and a run that is safe for production does not look for it.
      - id: large-headers-are-431
        level: should
        fingerprint: eb4a8c6f-6015c3368e39dbd49aa14486
        summary: Headers that are too large get 431.
        untestable: The limit is the server's own, and a run that is safe for production does not look for it.
      - id: large-body-is-413
        level: should
        fingerprint: d73741d1-2089cae20a291d96aa236407
        summary: A body that is too large gets 413.
        untestable: The limit is the server's own, and a run that is safe for production does not look for it.
      - id: bad-json-is-400
        level: should
        fingerprint: "38079ef5-00a2caa7822bd9773aa32d4f"
        summary: A body that is not JSON gets 400.
      - id: ill-formed-is-422
        level: should
        fingerprint: "28917025-117a6c9487f37964ef22648e"
        summary: A request with a missing or mistyped parameter gets 422.
      - id: syntax-error-is-400
        level: should
        fingerprint: c99c1d13-1c64c9bc0a3b59e538e364cd
        summary: A document that does not parse gets 400.
      - id: invalid-document-is-422
        level: should
        fingerprint: "79f7e1ea-11ac49b50e33fb47fa22644f"
        summary: An invalid document gets 422.
      - id: unclear-operation-is-422
        level: should
        fingerprint: "4cf84b5e-94b0c95344b59b05e923640e"
        summary: A request that picks no single operation gets 422.
      - id: bad-variables-are-422
        level: should
        fingerprint: "13331d2d-3433481544b1d1c2b033d40e"
        summary: Variables that cannot be coerced get 422.
      - id: not-permitted-is-401-or-403
        level: should
        fingerprint: "6145089a-007ce4f10199d7d56be32b5e"
        summary: A client without permission gets 401, 403 or the like.
        untestable: Only the server knows what a client is permitted.
      - id: teapot-is-418
        level: should
        fingerprint: "87412a79-00fc8a8cc612d9f5ea924109"
        summary: A teapot says that it is one.
        untestable: A client cannot see what the server is made of.
      - id: server-fault-is-5xx
        level: should
        fingerprint: "87b2008e-1034e1aaad2d53b5f24220ce"
        summary: A failure that the server caused has a 5xx status.
        untestable: A client cannot make a server fail, and must not try.
      - id: busy-is-503
        level: should
        fingerprint: "56dfdb18-d039c0a105f65f2f67c126ea"
        summary: A server that is too busy or under maintenance answers 503.
        untestable: A client must not try to overload a server.
      - id: no-response-is-4xx-or-5xx
        level: should
        summary: A failure that leaves no GraphQL response has a failure status.
  - number: "5.4.1"
    title: Examples
    anchor: sec-Examples
    fingerprint: text:6e1c0076
    requirements:
      - id: bad-json-is-400
        level: should
        anchor: sec-Examples.JSON-parsing-failure
        fingerprint: "8917e023-4006fecfba955193105460dc"
        summary: A body that is not JSON gets 400.
      - id: ill-formed-is-422
        level: should
        anchor: sec-Examples.Invalid-parameters
        fingerprint: "4be90624-136e505ad9ba59676f66748d"
        summary: A request with a missing or mistyped parameter is refused with 422.
      - id: syntax-error-is-400
        level: should
        anchor: sec-Examples.Document-parsing-failure
        fingerprint: "487f8ecd-002667d83a3478c730e460cd"
        summary: A document that does not parse gets 400.
      - id: invalid-document-is-422
        level: should
        anchor: sec-Examples.Document-validation-failure
        fingerprint: d88c1cd0-196d803b001950d5aba3ec87
        summary: An invalid document is not run, and gets 422.
      - id: unclear-operation-is-422
        level: should
        anchor: sec-Examples.Operation-cannot-be-determined
        fingerprint: "642ec4f1-113c80afaabb5bf6eaf3bea9"
        summary: A request that picks no single operation is not run, and gets 422.
      - id: bad-variables-are-422
        level: should
        anchor: sec-Examples.Variable-coercion-failure
        fingerprint: "14124aaa-116c84afaadb5bf6e8f3bea9"
        summary: A request whose variables cannot be coerced is not run, and gets 422.
      - id: field-error-is-200
        level: should
        anchor: sec-Examples.Field-errors-encountered-during-execution
        fingerprint: f67574fb-c138e20ac2a6d2f7e0d2eeae
        summary: An operation that ran gets 200, even with errors in fields.
        note: "5.4 asks for 294 where there are errors, so either is accepted."
  - number: "6"
    title: Non-normative notes
    anchor: sec-Non-normative-notes
    fingerprint: text:f42d2630 informative
    normative: false
  - number: "6.1"
    title: Partial success
    anchor: sec-Partial-success
    fingerprint: text:af88bc01
    requirements:
      - id: may-1
        level: may
        fingerprint: "73383ffe-0fe9505c019540d7b1a1d630"
      - id: must-1
        level: must
        fingerprint: "70d5944f-c90d613b40940613e861e810"
  - number: "6.2"
    title: Security
    anchor: sec-Security
    fingerprint: text:87ff70e0
  - number: "6.2.1"
    title: HTTP
    anchor: sec-HTTP
    fingerprint: text:048582ff
  - number: "6.2.2"
    title: GraphQL
    anchor: sec-GraphQL
    fingerprint: text:5a5d1fcd
  - number: "6.2.3"
    title: Exercise caution
    anchor: sec-Exercise-caution
    fingerprint: text:71f45474
    requirements:
      - id: should-1
        level: should
        fingerprint: "1b0c7548-785ca2a529827af503a7240c"
      - id: must-1
        level: must
        fingerprint: "6412e8a2-c101e88a23028c7ba4b74d1e"
      - id: should-2
        level: should
        fingerprint: "4a047ef2-11bb6c6592e43ab13503751b"
      - id: may-1
        level: may
        fingerprint: "96f7380c-6ee8593033d738e61ec1a3c9"
  - number: "6.2.4"
    title: Other resources
    anchor: sec-Other-resources
    fingerprint: text:15dde0d2
  - number: "6.3"
    title: Future compatibility
    anchor: sec-Future-compatibility
    fingerprint: empty
    requirements:
      - id: may-1
        level: may
        fingerprint: "39d7bf2d-954a510153abd2f5a973611a"
      - id: should-1
        level: should
        fingerprint: b8920574-0fa5a1ba20ea51e2b3b3e06a
# End of file.
