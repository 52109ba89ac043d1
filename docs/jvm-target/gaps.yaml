# Keep the closing comment: it shows that this file is whole.
format: 1
spec: graphql
target:
  name: type-parser
  version: "1.0"
  capabilities:
    - parse-coordinate
    - parse-type
gaps:
  - reason: Refuses a name that starts with an underscore, which 2.1.8 allows.
    tests:
      - SchemaCoordinateSyntaxConformanceTests#a_meta_field_can_be_written_although_it_is_no_element
      - SchemaCoordinateSyntaxConformanceTests#a_name_is_a_type_coordinate[_p7]
# End of file.
