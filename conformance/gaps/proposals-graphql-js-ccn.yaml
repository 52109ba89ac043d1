format: 1
target: {name: graphql-js-ccn, version: "17.0.0-alpha.3"}
gaps:
  - reason: "This alpha only parses the designators: validation and execution ignore them, so a field marked with ! stays nullable."
    tests:
      - "NullabilityMeaningProposalTests#a_required_field_cannot_merge_with_a_nullable_one"
      - "NullabilityMeaningProposalTests#a_required_field_without_a_value_nulls_its_parent[error:-unknown~c202dc]"
      - "NullabilityMeaningProposalTests#a_required_field_without_a_value_nulls_its_parent[null]"
