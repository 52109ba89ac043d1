format: 1
target: {name: mine, version: "1.10"}
gaps:
  - reason: Rounds down
    tests: ["T#m[a]"]
