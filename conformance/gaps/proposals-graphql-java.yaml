format: 1
target: {name: graphql-java, version: "26.2"}
gaps:
  - reason: "In a subscription's event, a non-null field that raises an error gets a second error for being null; a null that a listed error caused adds none (6.4.4)."
    tests:
      - "NullOnErrorProposalTests#each_event_of_a_subscription_keeps_its_errors_in_place"
