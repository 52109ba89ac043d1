format: 1
spec: {id: demo, title: Démo, edition: "1.0", url: "https://example.org/demo"}
sections:
  - {number: 1, title: Overview, anchor: overview, normative: false}
  - number: 2.10
    title: Values
    anchor: values
    aliases: [literals]
    note: Read either way
    requirements:
      - {id: a, level: should, kind: rule, anchor: x, fingerprint: f00, summary: Sums, note: N.B.}
      - {id: hidden, untestable: Nothing shows it}
  - {number: 3, title: Errors, planned: Later on}
