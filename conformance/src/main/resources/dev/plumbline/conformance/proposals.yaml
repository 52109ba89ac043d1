# Written directly, since the proposals have no common source to import. The numbers are ours.
format: 1
spec:
  id: graphql-proposals
  title: GraphQL proposals
sections:
  - number: "1"
    title: Turning Off Null Propagation
    note: "Follows rfcs/DisableErrorPropagationDirective.md in graphql/graphql-wg. Each target names the directive in its settings. Discussion: https://github.com/graphql/graphql-spec/pull/1050"
    requirements:
      - id: error-stays-in-place
        summary: In a marked operation, an error nulls its own position and nothing above it.
      - id: errors-are-still-listed
        summary: The errors are the usual ones, including that for null at a non-null position.
      - id: every-kind-of-operation
        summary: The directive works on mutations and subscriptions as on queries.
      - id: only-the-marked-operation
        summary: The directive marks one whole operation and affects no other.
  - number: "2"
    title: Client-Controlled Nullability
    note: "Follows rfcs/ClientControlledNullability.md in graphql/graphql-wg, on which work has stopped. Discussion: https://github.com/graphql/graphql-spec/pull/895"
  - number: "2.1"
    title: Designator Syntax
    note: "The last draft drops ?, which earlier drafts have and parsers accept. The brackets for list items are not tested: the protocol's tree has no form for them."
    requirements:
      - id: designator-follows-a-field
        summary: A field can have ! or ? after its name and arguments.
      - id: designator-stands-nowhere-else
        summary: A second designator, or one in another place, is a syntax error.
  - number: "2.2"
    title: Required Fields
    note: The drafts disagree on where a null stops, so the tests use only cases on which they agree.
    requirements:
      - id: required-acts-as-non-null
        summary: A field marked with ! is executed as if its type were non-null.
      - id: required-changes-the-merged-type
        summary: A field marked with ! does not merge with a nullable field that is not marked.
  - number: "3"
    title: The @catch Client Directive
    note: Follows nullability/v0.4 in apollographql/specs.
  - number: "3.1"
    title: Checking @catch
    requirements:
      - id: catch-marks-a-field
        summary: A field can carry one @catch, which names one of three treatments.
      - id: levels-fit-the-list-depth
        summary: Each level lies between zero and the number of lists in the field's type.
      - id: client-applies-the-treatment
        summary: A client turns a caught error into a result value, a null or an exception.
        untestable: It happens in a client's generated code as it reads a response, and the driver protocol has no such operation.
  - number: "4"
    title: Operation Expressions
    planned: No target implements this path syntax for parts of an operation.
    note: "Discussion: https://github.com/graphql/graphql-spec/pull/823"
  - number: "5"
    title: The error Type Key Word
    planned: No target implements this kind of type definition, which an operation would have to select.
    note: "Discussion: https://github.com/graphql/graphql-spec/issues/528"
