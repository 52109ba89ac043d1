format: 1
spec: {id: durations, title: Durations, edition: "1.0", url: "https://example.org/durations"}
sections:
  - number: 1
    title: Parts
    anchor: 1-parts
    requirements:
      - {id: units, level: must, summary: "The units are h, m and s"}
      - {id: no-other-unit, level: must, summary: Any other unit is rejected}
  - number: 2
    title: Sums
    anchor: 2-sums
    requirements:
      - {id: parts-add-up, level: must, summary: The parts are added up}
      - {id: unit-once, level: should, summary: A repeated unit is rejected}
