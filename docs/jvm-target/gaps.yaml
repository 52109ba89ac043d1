format: 1
target: {name: type-parser, version: "1.0"}
gaps: []
