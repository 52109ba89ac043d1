# Keep the closing comment: it shows that this file is whole.
format: 1
spec: graphql
target:
  name: type-parser
  version: "1.0"
gaps:
  - reason: Refuses spaces around a type, which 2.1.6 lets stand before and after any token.
    tests:
      - TypeReferencesConformanceTests#a_type_can_be_parsed_on_its_own
# End of file.
