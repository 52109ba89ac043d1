# Keep the closing comment: it shows that this file is whole.
format: 1
spec:
  id: graphql
  title: GraphQL
  edition: October 2021
  url: https://spec.graphql.org/October2021/
sections:
  - number: "1"
    title: Overview
    anchor: sec-Overview
    fingerprint: text:e378f9a9 code:fd896b0b
    normative: false
    note: Introduces the language and its design principles, and asks nothing of an implementation.
    requirements:
      - id: ecosystem-needs-builders
        level: must
        fingerprint: abbeba13-406a7ba3c4931c56eb3bb9db
        summary: Remarks that services and tools need people to build them.
  - number: "2"
    title: Language
    anchor: sec-Language
    fingerprint: text:f602b272
    note: The introduction allows added functionality only where it breaks no requirement, and a document has to match this grammar. So a parser that accepts more by default fails, even if a later step would refuse the document.
    requirements:
      - id: document-holds-operations-and-fragments
        level: may
        fingerprint: cdbe9fea-dd6d4e67518e7031fac57cd4
        summary: One document can mix operations of all three types with fragments.
      - id: source-is-characters
        level: must
        fingerprint: "711b67eb-600fcd35211d78f5f515ec03"
        summary: Only source characters make up a document's text.
        same-as: "2.1/grammar-source-character"
      - id: characters-form-tokens
        level: must
        fingerprint: b9f46391-a593912010157a3629835ae6
        summary: Every character belongs to a token or to something ignored.
      - id: tokens-form-one-document
        level: must
        fingerprint: b5defc24-1249700d14556a35216355ea
        summary: All the tokens together parse as one document, with none left over.
      - id: longest-token
        level: must
        anchor: sec-Language.Lexical-Analysis-Syntactic-Parse
        fingerprint: "83ca4029-d9aaba8cf9c17957fa43ddcd"
        summary: A run of digits is never split into several numbers.
  - number: "2.1"
    title: Source Text
    anchor: sec-Language.Source-Text
    fingerprint: text:60826fbe
    requirements:
      - id: grammar-source-character
        level: must
        kind: production
        anchor: SourceCharacter
        fingerprint: "49eab2a6-6da4bd699ab86a129b931dc4"
        summary: A document has no control character but tab, line feed and carriage return.
        note: The range ends at U+FFFF, yet holds the surrogates with which UTF-16 spells the characters beyond it. So those are not tested.
      - id: non-ascii-in-strings-and-comments
        level: may
        summary: Strings and comments take characters beyond ASCII.
      - id: ascii-only-document
        level: may
        summary: ASCII is enough to write any document.
  - number: "2.1.1"
    title: Unicode
    anchor: sec-Unicode
    fingerprint: empty
    requirements:
      - id: grammar-unicode-bom
        level: must
        kind: production
        anchor: UnicodeBOM
        fingerprint: "5d445e3f-39e39d032241a42ee70a6247"
        summary: U+FEFF is the byte order mark.
      - id: bom-at-start
        level: may
        fingerprint: "14c79983-6143f8a4c12fb55b88172a7d"
        summary: A source can open with a byte order mark.
  - number: "2.1.2"
    title: White Space
    anchor: sec-White-Space
    fingerprint: text:406b9c77
    requirements:
      - id: grammar-whitespace
        level: must
        kind: production
        anchor: WhiteSpace
        fingerprint: "4ab0a7bc-3b97cd2218196870964bd7da"
        summary: Only space and tab count as white space.
      - id: whitespace-around-tokens
        level: may
        fingerprint: "120b4c15-41466422411578d6ec95cfdc"
        summary: Runs of spaces and tabs around tokens are skipped.
      - id: whitespace-inside-tokens
        level: may
        fingerprint: af54889e-7f63e4b144842960688767cc
        summary: White space is content inside a string or a comment.
  - number: "2.1.3"
    title: Line Terminators
    anchor: sec-Line-Terminators
    fingerprint: text:29043dea
    requirements:
      - id: grammar-line-terminator
        level: must
        kind: production
        anchor: LineTerminator
        fingerprint: "2c6f3543-591a0f49713d79d1097e1540"
        summary: A line ends at LF, at CR, or at CR LF taken as one.
      - id: line-terminators-around-tokens
        level: may
        fingerprint: "0ab6f3d1-637710e565247836fc838da5"
        summary: Line breaks around tokens are skipped.
  - number: "2.1.4"
    title: Comments
    anchor: sec-Comments
    fingerprint: text:1c29b421
    requirements:
      - id: grammar-comment
        level: must
        kind: production
        anchor: Comment
        fingerprint: "2adac289-3c1d79caa9d0137b5e1de3c6"
        summary: "A comment runs from # to the end of its line."
      - id: grammar-comment-char
        level: must
        kind: production
        anchor: CommentChar
        fingerprint: f15d505f-501bc4bb38f15172a7da1389
        summary: Only a line terminator is barred from a comment.
      - id: single-line-comments
        level: may
        fingerprint: af3483e6-0af1e6fb11f57ffe93c3fc73
        summary: "A # starts a comment of one line."
      - id: comments-after-tokens
        level: may
        fingerprint: ae46dc05-615110a101b679747cb30fbf
        summary: A comment between any two tokens changes nothing.
      - id: comments-have-no-meaning
        level: must
        summary: A comment adds nothing to what a document means.
      - id: comment-runs-to-line-end
        level: may
        summary: Nothing but the end of the line or of the source ends a comment.
  - number: "2.1.5"
    title: Insignificant Commas
    anchor: sec-Insignificant-Commas
    fingerprint: text:d3185ec5
    requirements:
      - id: grammar-comma
        level: must
        kind: production
        anchor: Comma
        fingerprint: "3e5750ab-cce985eb500ad3d709b8aea0"
        summary: Commas separate tokens and mean nothing else.
  - number: "2.1.6"
    title: Lexical Tokens
    anchor: sec-Language.Source-Text.Lexical-Tokens
    fingerprint: text:f7d5a0bc
    requirements:
      - id: grammar-token
        level: must
        kind: production
        anchor: Token
        fingerprint: "6033151c-db3061ecbe3f6a135372b251"
        summary: The five kinds of token are punctuators, names, integers, floats and strings.
      - id: tokens-separated-by-ignored
        level: may
        fingerprint: "14820806-e6f3eaa4f088381168d508bc"
        summary: Ignored characters keep neighbouring tokens apart.
  - number: "2.1.7"
    title: Ignored Tokens
    anchor: sec-Language.Source-Text.Ignored-Tokens
    fingerprint: text:3983a741
    requirements:
      - id: grammar-ignored
        level: must
        kind: production
        anchor: Ignored
        fingerprint: c0514f93-e097b9c3615a09723cfb13ec
        summary: Byte order marks, white space, line ends, comments and commas are skipped.
      - id: ignored-around-tokens
        level: may
        fingerprint: ceda6045-c36acc6404166b942dd549f4
        summary: Ignored characters fit on both sides of each token, in any number.
      - id: ignored-characters-inside-strings
        level: may
        fingerprint: "7d4d38cd-a27a851329412a735c8317a6"
        summary: Characters that are skipped elsewhere count inside a string.
      - id: nothing-ignored-within-token
        level: must
        fingerprint: "9d513d7d-db71dd2701573e727e43cb8e"
        summary: An ignored character breaks a token in two.
      - id: bom-around-tokens
        level: may
        summary: A byte order mark is skipped between tokens too.
  - number: "2.1.8"
    title: Punctuators
    anchor: sec-Punctuators
    fingerprint: text:e1beac4b
    requirements:
      - id: grammar-punctuator
        level: must
        kind: production
        anchor: Punctuator
        fingerprint: "78e4eb66-63d0d440b9408a137331aa4b"
        summary: There are fourteen punctuators, and no other symbol is a token.
  - number: "2.1.9"
    title: Names
    anchor: sec-Names
    fingerprint: text:83588847
    requirements:
      - id: grammar-name
        level: must
        kind: production
        anchor: Name
        fingerprint: "21eee8be-f432405d337b523b6e928a7b"
        summary: A name is a start character and all the name characters after it.
      - id: grammar-name-start
        level: must
        kind: production
        anchor: NameStart
        fingerprint: "6a9e7e3c-243ab19dd8f560dae2e32eb7"
        summary: A name opens with an ASCII letter or an underscore.
      - id: grammar-name-continue
        level: must
        kind: production
        anchor: NameContinue
        fingerprint: "9e417074-8d33bb9f904e514b76410600"
        summary: After its first character a name also takes digits.
      - id: grammar-letter
        level: must
        kind: production
        anchor: Letter
        fingerprint: "1d5c7ca1-3b6c9dd1228aa2bb2511c0c1"
        summary: Letters are A to Z in both cases.
      - id: grammar-digit
        level: must
        kind: production
        anchor: Digit
        fingerprint: "571067a0-c2335225596ba31289a3c65f"
        summary: Digits are the ten of ASCII.
      - id: names-share-one-form
        level: must
        fingerprint: "0927a859-74f7f660b21393b4bbb70c73"
        summary: One rule for names holds in every position.
      - id: name-is-longest-match
        level: must
        fingerprint: fa74de89-d1f6eafd5a4b8346e3310d9d
        summary: A name is never split while name characters follow.
      - id: reserved-names
        level: must
        anchor: sec-Names.Reserved-Names
        fingerprint: "939b7f79-0a76a4b59e9971f1e2e36ed9"
        summary: A schema's own names do not open with two underscores.
      - id: names-are-case-sensitive
        level: must
        summary: Letter case and underscores tell names apart.
  - number: "2.2"
    title: Document
    anchor: sec-Document
    fingerprint: text:c12ee146
    note: A service is free to refuse type system syntax in a request. Tests parse such documents through the entry point for parsing, which a target that only executes can answer as unsupported.
    requirements:
      - id: grammar-document
        level: must
        kind: production
        anchor: Document
        fingerprint: "3ff76626-60405b0534d397ce5a0e378e"
        summary: A document is one or more definitions.
      - id: grammar-definition
        level: must
        kind: production
        anchor: Definition
        fingerprint: "4edc793b-b0b842d155e3aad90a60c8c8"
        summary: A definition is executable or belongs to a type system.
      - id: grammar-executable-document
        level: must
        kind: production
        anchor: ExecutableDocument
        fingerprint: "6cd787f2-e0a400723ba14e900d148f6c"
        summary: An executable document has only operations and fragments.
      - id: grammar-executable-definition
        level: must
        kind: production
        anchor: ExecutableDefinition
        fingerprint: "5194623a-7fc5159a9ca1ef3d2a46a84b"
        summary: Operations and fragments are the executable definitions.
      - id: type-system-not-executed
        level: must
        fingerprint: "8362aa00-154c2eb74b0d924de6a17dda"
        summary: A request that holds type system syntax is refused.
        same-as: "5.1.1/only-executable-definitions"
      - id: executable-documents-only
        level: may
        fingerprint: "70e9d4c0-015dac45543b1256b675214d"
        summary: A service that only executes is free to refuse type system syntax.
      - id: non-executable-documents-parse
        level: may
        fingerprint: "76b07ef7-01179727476e8f5e3ef96d49"
        summary: Tools can parse documents that could not be executed.
      - id: lone-operation-unnamed
        level: may
        fingerprint: "4ac792eb-c1634805d2b40025f90b601a"
        summary: A document's only operation can go without a name.
      - id: shorthand-allowed
        level: may
        fingerprint: c96de142-c5e1657552f95a7db2e1c64c
        summary: A lone plain query can be just its selection set.
      - id: several-operations-named
        level: must
        fingerprint: e7b87709-1bcb4919621e01c5b2d3f74b
        summary: With two or more operations, none is anonymous.
        same-as: "5.2.2.1/anonymous-operation-is-alone"
      - id: operation-name-provided
        level: must
        fingerprint: "10ca130b-43b1c011525d12d1fbe76c19"
        summary: With two or more operations, the request says which to run.
        same-as: "6.1/operation-is-selected"
      - id: needs-an-operation
        level: must
        summary: A document without an operation cannot be executed.
        same-as: "6/document-has-operation"
  - number: "2.3"
    title: Operations
    anchor: sec-Language.Operations
    fingerprint: text:395356eb code:303f563a
    requirements:
      - id: grammar-operation-definition
        level: must
        kind: production
        anchor: OperationDefinition
        fingerprint: c6c28c29-3a356d7f528e37594d6101bd
        summary: An operation is a type, optional parts in a fixed order and selections, or selections alone.
      - id: grammar-operation-type
        level: must
        kind: production
        anchor: OperationType
        fingerprint: a50609da-d2f1d6567439a383b1a0b12e
        summary: The types of operation are query, mutation and subscription.
      - id: query-shorthand
        level: may
        anchor: sec-Language.Operations.Query-shorthand
        fingerprint: b4780164-c560690596e3303522f3520c
        summary: A bare selection set is an anonymous query.
  - number: "2.4"
    title: Selection Sets
    anchor: sec-Selection-Sets
    fingerprint: text:1de18fa5 code:e25af562
    requirements:
      - id: grammar-selection-set
        level: must
        kind: production
        anchor: SelectionSet
        fingerprint: "5ffab0c1-af966c66e0609ea1b709dfbd"
        summary: Braces hold one or more selections.
      - id: grammar-selection
        level: must
        kind: production
        anchor: Selection
        fingerprint: "85dd5f37-86055c6de07a28c1c662b39c"
        summary: A selection is a field, a spread or an inline fragment.
      - id: selection-sets-hold-fragments
        level: may
        fingerprint: "43530554-97f2d72ca5b70ac05fa1bb5e"
        summary: Spreads can stand among fields.
      - id: receives-what-it-selects
        level: must
        summary: An operation gets what it selects, and no more.
        same-as: "3.6/yields-exactly-the-subset"
  - number: "2.5"
    title: Fields
    anchor: sec-Language.Fields
    fingerprint: text:dd25c613 code:b8c5cb66
    requirements:
      - id: grammar-field
        level: must
        kind: production
        anchor: Field
        fingerprint: e6ce5d6e-3c34755dcbd85adb60283280
        summary: A field is a name with optional alias, arguments, directives and selections, in that order.
      - id: fields-nest
        level: may
        fingerprint: f1379c22-50e92f06105a3880e545ee67
        summary: Selections nest to any depth.
      - id: selections-reach-scalars
        level: must
        fingerprint: "502e399e-7c65ee7f30368e4293e86ae1"
        summary: A selection cannot stop at an object.
        same-as: "5.3.3/composite-has-subselection"
  - number: "2.6"
    title: Arguments
    anchor: sec-Language.Arguments
    fingerprint: text:d6da82cc code:1e8bdcea
    requirements:
      - id: grammar-arguments
        level: must
        kind: production
        anchor: Arguments
        fingerprint: a53e65a2-c138b95d8c77cfd606e0b5b6
        summary: Parentheses hold one or more arguments.
      - id: grammar-argument
        level: must
        kind: production
        anchor: Argument
        fingerprint: "086c7012-5736f5ed0ffd96ba4f523936"
        summary: An argument is a name, a colon and a value.
      - id: arguments-unordered
        level: must
        anchor: sec-Language.Arguments.Arguments-are-unordered
        fingerprint: "8f23c278-c4f31d0d94356b79e3cb26fc"
        summary: Reordering arguments changes nothing.
        note: The choice is the client's, so a service has to honour every order.
  - number: "2.7"
    title: Field Alias
    anchor: sec-Field-Alias
    fingerprint: text:8374d560 code:6a2004a2
    requirements:
      - id: grammar-alias
        level: must
        kind: production
        anchor: Alias
        fingerprint: cbcf61ed-d2f77d412fe1ceb3c9ef5710
        summary: A name and a colon before a field rename it in the response.
      - id: response-name
        level: must
        summary: A result is keyed by its alias, or else by the name of its field.
  - number: "2.8"
    title: Fragments
    anchor: sec-Language.Fragments
    fingerprint: text:e0564177 code:ded1617b
    requirements:
      - id: grammar-fragment-spread
        level: must
        kind: production
        anchor: FragmentSpread
        fingerprint: "33af925c-143fb27bb2fa106be00b833b"
        summary: A spread is three dots, a fragment's name and optional directives.
      - id: grammar-fragment-definition
        level: must
        kind: production
        anchor: FragmentDefinition
        fingerprint: "3223cb3a-a036257832ba125b7502b257"
        summary: A fragment has a name, a type condition and selections, with optional directives.
      - id: grammar-fragment-name
        level: must
        kind: production
        anchor: FragmentName
        fingerprint: b7567e1e-8af32d61bff01311f8fb868d
        summary: Every name except "on" can name a fragment.
      - id: spread-adds-fields-in-place
        level: must
        summary: The fields of a fragment join those beside its spread, through any number of spreads.
  - number: "2.8.1"
    title: Type Conditions
    anchor: sec-Type-Conditions
    fingerprint: text:8d6ee171 code:359888c3
    requirements:
      - id: grammar-type-condition
        level: must
        kind: production
        anchor: TypeCondition
        fingerprint: "3c72686e-20be3b45caa20ca236c83600"
        summary: A type condition is "on" and one named type.
      - id: fragment-names-its-type
        level: must
        fingerprint: "9ee5269b-a6a532dab013a686feb2660e"
        summary: A fragment definition cannot leave out its type condition.
      - id: no-fragment-on-input-types
        level: must
        summary: A scalar, an enum or an input object cannot be a type condition.
        same-as: "5.5.1.3/fragment-type-is-composite"
      - id: values-only-for-matching-types
        level: must
        summary: A fragment yields values only for objects that match its type condition.
        same-as: "6.3.2/algorithm-does-fragment-type-apply"
  - number: "2.8.2"
    title: Inline Fragments
    anchor: sec-Inline-Fragments
    fingerprint: text:6b38bbc8 code:5908ae2e
    requirements:
      - id: grammar-inline-fragment
        level: must
        kind: production
        anchor: InlineFragment
        fingerprint: c75de939-3034257bb11c17d1f520d3c0
        summary: An inline fragment is three dots and selections, with optional type condition and directives.
      - id: inline-fragment-carries-directive
        level: may
        fingerprint: "9144aab5-33de9c5d8533baf7b2c364dd"
        summary: One directive on an inline fragment governs all the fields inside.
      - id: untyped-has-enclosing-type
        level: must
        summary: An inline fragment without a type condition has the type of its surroundings.
  - number: "2.9"
    title: Input Values
    anchor: sec-Input-Values
    fingerprint: text:ba56e25c
    requirements:
      - id: grammar-value
        level: must
        kind: production
        anchor: Value
        fingerprint: "6fb2f321-5f1e00ff17d18a861f60a357"
        summary: A value is one of eight kinds of literal or, outside constants, a variable.
      - id: lists-and-objects-hold-variables
        level: may
        fingerprint: "2d91d7cf-84638b2304301af439a37b4f"
        summary: Variables can be nested in list and object literals.
  - number: "2.9.1"
    title: Int Value
    anchor: sec-Int-Value
    fingerprint: text:eaa6add0
    requirements:
      - id: grammar-int-value
        level: must
        kind: production
        anchor: IntValue
        fingerprint: "0326351d-150a730de93292533452e0b9"
        summary: An integer ends only where no digit, dot or name character follows.
      - id: grammar-integer-part
        level: must
        kind: production
        anchor: IntegerPart
        fingerprint: f62e8f51-3285373ececeee26d0f3689a
        summary: The whole part is zero, or digits that do not open with zero, after an optional minus.
      - id: grammar-negative-sign
        level: must
        kind: production
        anchor: NegativeSign
        fingerprint: "059b1bf2-c6432dac15b30bb750d7272b"
        summary: The hyphen-minus makes a number negative.
      - id: grammar-non-zero-digit
        level: must
        kind: production
        anchor: NonZeroDigit
        fingerprint: "559fdfc7-989d56298a1b3b24faf07319"
        summary: The digits 1 to 9 can open a number.
      - id: int-may-be-negative
        level: may
        fingerprint: "33f88922-236062a761221841d6e3b5c8"
        summary: Integers can be below zero.
      - id: int-no-leading-zero
        level: must
        fingerprint: "273aeff1-8219268b8e3f7dc2abe1f4cd"
        summary: An integer is not padded with zeros.
      - id: int-not-followed-by-digit
        level: must
        fingerprint: c4d4d7b3-dbbdf22959039b45e3b168d8
        summary: Adjacent digits never make two integers.
      - id: int-not-followed-by-dot-or-name
        level: must
        fingerprint: "66b199da-d38de2aa59279b84f3d524d8"
        summary: A dot, letter or underscore cannot touch the end of an integer.
      - id: dot-or-exponent-makes-float
        level: must
        fingerprint: cf69daca-c92d64718745aef13840f79e
        summary: Digits that touch a dot or an e are a float or an error.
  - number: "2.9.2"
    title: Float Value
    anchor: sec-Float-Value
    fingerprint: text:c200befe
    requirements:
      - id: grammar-float-value
        level: must
        kind: production
        anchor: FloatValue
        fingerprint: "2cee8f15-fc9273eeda3e62d7243365e9"
        summary: A float is a whole part with a fraction, an exponent or both.
      - id: grammar-fractional-part
        level: must
        kind: production
        anchor: FractionalPart
        fingerprint: "2380e42c-ca3c71cec8b1a076de87143a"
        summary: A fraction is a dot and at least one digit.
      - id: grammar-exponent-part
        level: must
        kind: production
        anchor: ExponentPart
        fingerprint: a9b8b2a3-fefdfae86695c111fdc31692
        summary: An exponent is e, an optional sign and at least one digit.
      - id: grammar-exponent-indicator
        level: must
        kind: production
        anchor: ExponentIndicator
        fingerprint: f314c189-abb3cee319dd2695ffad2e3a
        summary: The exponent's e comes in either case.
      - id: grammar-sign
        level: must
        kind: production
        anchor: Sign
        fingerprint: "8f3f7795-79f5c44139388a21fd8d6a45"
        summary: An exponent's sign is plus or minus.
      - id: float-may-be-negative
        level: may
        fingerprint: "0c0e2071-f3729787822b5fb4fab524ca"
        summary: Floats can be below zero.
      - id: float-no-leading-zero
        level: must
        fingerprint: "351ef196-831b378bd6374fe0ebb0eedd"
        summary: A float is not padded with zeros.
      - id: float-not-followed-by-digit
        level: must
        fingerprint: a34ba86c-9abf12395b0b8b64e791e9db
        summary: A float takes all the digits at its end.
      - id: float-not-followed-by-dot
        level: must
        fingerprint: "09608bc3-92bf0ab9db0b8b64e791e9df"
        summary: A dot cannot touch the end of a float.
      - id: float-not-followed-by-name
        level: must
        fingerprint: "6a9e0835-92bd0abbd36a8b44e7d1e9df"
        summary: A letter or underscore cannot touch the end of a float.
  - number: "2.9.3"
    title: Boolean Value
    anchor: sec-Boolean-Value
    fingerprint: text:b1bf61d8
    requirements:
      - id: grammar-boolean-value
        level: must
        kind: production
        anchor: BooleanValue
        fingerprint: "7501e0ed-f3d0a6a2edb8ab37e42df639"
        summary: The Boolean literals are true and false, in lower case.
  - number: "2.9.4"
    title: String Value
    anchor: sec-String-Value
    fingerprint: text:104ac185 code:140782ce tables:a69af0ce
    requirements:
      - id: grammar-string-value
        level: must
        kind: production
        anchor: StringValue
        fingerprint: ffea9c6a-8d082bd09f934d1f3395e711
        summary: A string is empty, quoted or a block string.
      - id: grammar-string-character
        level: must
        kind: production
        anchor: StringCharacter
        fingerprint: "1ef3be3a-584bc171dbb8496cfad91495"
        summary: Quotes, backslashes and line ends need an escape in a quoted string.
      - id: grammar-escaped-unicode
        level: must
        kind: production
        anchor: EscapedUnicode
        fingerprint: b52a8dfe-2a1307f9ec4eea1456f45c69
        summary: A Unicode escape has four hex digits.
      - id: grammar-escaped-character
        level: must
        kind: production
        anchor: EscapedCharacter
        fingerprint: dba5dfb6-e9519c85aa62aba55ef81614
        summary: Eight characters can follow a backslash, besides u.
      - id: grammar-block-string-character
        level: must
        kind: production
        anchor: BlockStringCharacter
        fingerprint: bb91cc63-9a4b00519db95d6ae3c334dd
        summary: A block string takes anything but an unescaped triple quote.
      - id: empty-string-not-followed-by-quote
        level: must
        fingerprint: "458512e9-fce748df00d92b1716b9ea5c"
        summary: Three quotes in a row open a block string.
      - id: some-characters-need-escapes
        level: must
        fingerprint: "629c6877-9a1f0761e4cc734672c87256"
        summary: A control character is written as an escape.
      - id: quote-and-backslash-need-escapes
        level: must
        fingerprint: "333d5dcb-c2972cc7a01dfb46f130f957"
        summary: A quoted string holds a quote or a backslash only as an escape.
        same-as: "2.9.4/grammar-string-character"
      - id: other-escapes-optional
        level: may
        fingerprint: "837e67d4-c0de547614665b7fc9c26bd2"
        summary: Other characters mean the same escaped or not.
      - id: block-strings-are-verbatim
        level: may
        anchor: sec-String-Value.Block-Strings
        fingerprint: "9eca2518-0341e10201225c70d1fb2864"
        summary: Quotes, backslashes and line ends need no escape in a block string.
      - id: block-characters-are-source-characters
        level: must
        anchor: sec-String-Value.Block-Strings
        fingerprint: "01ff41ff-5a54d5c15c97d82cb0a26383"
        summary: A block string holds no control character that a document cannot hold.
        same-as: "2.1/grammar-source-character"
      - id: semantics-empty-string
        level: must
        kind: algorithm
        anchor: sec-String-Value.Semantics
        fingerprint: "17b5c988-009aab2005d7d2ee19d86308"
        summary: Two quotes give the empty text.
      - id: semantics-string
        level: must
        kind: algorithm
        anchor: sec-String-Value.Semantics
        fingerprint: bdd126a5-94c85cced414fd481e564c89
        summary: A quoted string gives its characters' values, joined.
      - id: semantics-source-character
        level: must
        kind: algorithm
        anchor: sec-String-Value.Semantics
        fingerprint: "7be6a0d4-960ba571dabda96166e114c5"
        summary: A plain character stands for itself.
      - id: semantics-unicode-escape
        level: must
        kind: algorithm
        anchor: sec-String-Value.Semantics
        fingerprint: "7f883b28-12ccac4f5103bd84d245e5ba"
        summary: A Unicode escape gives the code point with that number.
      - id: semantics-escaped-character
        level: must
        kind: algorithm
        anchor: sec-String-Value.Semantics
        fingerprint: "97bd35d9-028aa8bef40ca1171ed13968"
        summary: Each short escape gives one fixed character.
      - id: semantics-block-string
        level: must
        kind: algorithm
        anchor: sec-String-Value.Semantics
        fingerprint: "347e2d3b-5cc65471241d39f590d549b8"
        summary: A block string gives its raw text, dedented and trimmed.
        same-as: "2.9.4/algorithm-block-string-value"
      - id: block-string-may-be-empty
        level: may
        anchor: sec-String-Value.Semantics
        fingerprint: b1977d60-54c64631303d1df590dd63b8
        summary: A block string can have no characters.
      - id: semantics-block-character
        level: must
        kind: algorithm
        anchor: sec-String-Value.Semantics
        fingerprint: "4c6da747-de4900019fb96df273e3144d"
        summary: In a block string a character stands for itself, a backslash too.
      - id: semantics-escaped-triple-quote
        level: must
        kind: algorithm
        anchor: sec-String-Value.Semantics
        fingerprint: "39ad9fb8-e4cc3f12d6897cf3f0609888"
        summary: A backslash before three quotes gives the three quotes.
      - id: algorithm-block-string-value
        level: must
        kind: algorithm
        anchor: BlockStringValue()
        fingerprint: aa248c40-c312ad1b701773a102e2dcbe
        summary: Shared indentation and outer blank lines go, and line ends become LF.
      - id: grammar-hex-digit
        level: must
        summary: Hex digits are 0 to 9 and A to F in either case.
        same-as: "2.9.4/grammar-escaped-unicode"
      - id: grammar-block-string
        level: must
        summary: A block string stands between triple quotes.
        same-as: "2.9.4/grammar-string-value"
      - id: semantics-block-string-value
        level: must
        summary: A block string is a string value like any other.
        same-as: "2.9.4/algorithm-block-string-value"
      - id: no-escapes-elsewhere
        level: must
        summary: Escapes are errors outside strings and comments.
        same-as: "2/characters-form-tokens"
  - number: "2.9.5"
    title: Null Value
    anchor: sec-Null-Value
    fingerprint: text:5af5a055 code:f78b8314
    requirements:
      - id: grammar-null-value
        level: must
        kind: production
        anchor: NullValue
        fingerprint: f5f8ad41-95e8159ab41280f9b3c9389b
        summary: The null literal is null, in lower case.
      - id: null-differs-from-absent
        level: may
        fingerprint: "32e45932-01728a43913c2985aa2f9e5e"
        summary: A service can treat an explicit null unlike an omitted input.
      - id: neither-for-non-null
        level: must
        fingerprint: f9c92f93-36d1cbc5e2764fa6b2bb24fb
        summary: A Non-Null input is neither omitted nor null.
        same-as: "3.12/missing-or-null-input-is-error"
  - number: "2.9.6"
    title: Enum Value
    anchor: sec-Enum-Value
    fingerprint: text:84ad9ca3
    requirements:
      - id: grammar-enum-value
        level: must
        kind: production
        anchor: EnumValue
        fingerprint: dab54fcc-9221657bfe901ff0f26266dd
        summary: Every name except true, false and null is an enum literal.
      - id: enum-values-in-capitals
        level: should
        fingerprint: eb398b13-a46dfc3789b61af5b187639a
        summary: Whoever names enum values is advised to use capitals.
        note: Only the enums that the implementation itself adds to a schema are judged; it has to take any spelling from a schema's author.
      - id: enum-known-from-its-place
        level: must
        summary: The place of an enum literal decides which enum it belongs to.
  - number: "2.9.7"
    title: List Value
    anchor: sec-List-Value
    fingerprint: text:be3528f2
    requirements:
      - id: grammar-list-value
        level: must
        kind: production
        anchor: ListValue
        fingerprint: fc87a878-16750e590efc9b9a0fd32bd7
        summary: Brackets hold zero or more values.
      - id: list-holds-any-value
        level: may
        fingerprint: a2d3ffb0-6d72545b43394b6e3e433cce
        summary: A list's items can be of any kind, variables included.
      - id: list-commas-optional
        level: may
        fingerprint: bdf32473-446e21474f8e735e2c43d38e
        summary: Extra or missing commas do not change a list.
      - id: semantics-empty-list
        level: must
        kind: algorithm
        anchor: sec-List-Value.Semantics
        fingerprint: f0de3a61-59c92da0251c7bc69df96ecf
        summary: Empty brackets give an empty list.
      - id: semantics-list
        level: must
        kind: algorithm
        anchor: sec-List-Value.Semantics
        fingerprint: f5bfb379-797ca1e0e25d39fe95f2e149
        summary: A list literal gives its items' values in order.
  - number: "2.9.8"
    title: Input Object Values
    anchor: sec-Input-Object-Values
    fingerprint: text:93f7b046 code:5ede30fe
    requirements:
      - id: grammar-object-value
        level: must
        kind: production
        anchor: ObjectValue
        fingerprint: a81221a2-8356c37ef78c47e61a9383f7
        summary: Braces hold zero or more object fields.
      - id: grammar-object-field
        level: must
        kind: production
        anchor: ObjectField
        fingerprint: "6428f300-5736f1092fed4eba4b0611b4"
        summary: An object field is a name, a colon and a value.
      - id: object-holds-any-value
        level: may
        fingerprint: "75390c73-07309779c631c946a7433dcf"
        summary: An object's fields can hold any kind of value, variables included.
      - id: object-fields-unordered
        level: must
        anchor: sec-Input-Object-Values.Input-object-fields-are-unordered
        fingerprint: "6fc4f22c-c0f31d2d94316bbbe36ba3ec"
        summary: Reordering an object literal's fields changes nothing.
        note: The choice is the client's, so a service has to honour every order.
      - id: semantics-empty-object
        level: must
        kind: algorithm
        anchor: sec-Input-Object-Values.Semantics
        fingerprint: a561eb44-2c9aa8a5fe0f7180df76ebdd
        summary: Empty braces give an object without fields.
      - id: semantics-object
        level: must
        kind: algorithm
        anchor: sec-Input-Object-Values.Semantics
        fingerprint: "011190e9-e57abae4d0ddbd10aff64384"
        summary: An object literal gives each field's value under its name.
  - number: "2.10"
    title: Variables
    anchor: sec-Language.Variables
    fingerprint: text:2fdd4bb8 code:3a40b499
    requirements:
      - id: grammar-variable
        level: must
        kind: production
        anchor: Variable
        fingerprint: "92603176-7ca6dcdc2fdbdaa567003fc0"
        summary: A variable is a dollar sign and a name.
      - id: grammar-variables-definition
        level: must
        kind: production
        anchor: VariableDefinitions
        fingerprint: db0d633e-0b60c5d3c3b6339a65904218
        summary: Parentheses hold one or more variable definitions.
      - id: grammar-variable-definition
        level: must
        kind: production
        anchor: VariableDefinition
        fingerprint: "8026c212-971f61515743bb929c00638f"
        summary: A variable is defined with a type, and optionally a default and constant directives.
      - id: grammar-default-value
        level: must
        kind: production
        anchor: DefaultValue
        fingerprint: "4d263927-55577ef80e679bbe0a8e2b86"
        summary: A default is an equals sign and a constant.
      - id: variables-defined-at-top
        level: must
        fingerprint: "3f3bb247-838354c174c30775f271ba40"
        summary: An operation declares its variables in its head, and they hold everywhere in it.
        same-as: "5.8.3/variable-is-defined"
      - id: variable-values-substituted
        level: may
        fingerprint: a6eaa7fb-7af980b352ff724023694e80
        summary: The request's values take the place of variables.
      - id: fragment-variables-declared
        level: must
        anchor: sec-Language.Variables.Variable-use-within-Fragments
        fingerprint: b6111742-096b9539512ad2c57f427f87
        summary: Each operation declares the variables of all fragments that it reaches.
        same-as: "5.8.3/fragment-variable-is-defined"
  - number: "2.11"
    title: Type References
    anchor: sec-Type-References
    fingerprint: text:d6a69229
    requirements:
      - id: grammar-type
        level: must
        kind: production
        anchor: Type
        fingerprint: f45c0be8-0f0a7a047603fcc0cbecf8af
        summary: A type reference is named, a list or non-null.
      - id: grammar-named-type
        level: must
        kind: production
        anchor: NamedType
        fingerprint: f54a1ea7-d4e57a5debe07af862c89642
        summary: A named type is one name.
      - id: grammar-list-type
        level: must
        kind: production
        anchor: ListType
        fingerprint: b9f583bb-2e44413c7e0ff996e42fb26f
        summary: A list type is one type in brackets.
      - id: grammar-non-null-type
        level: must
        kind: production
        anchor: NonNullType
        fingerprint: "0e67de2a-cf427eb56623fcd893c6feab"
        summary: One exclamation mark follows a named or list type.
      - id: input-types-wrap
        level: may
        fingerprint: "1ac8561d-48f58f84d4f40907ba970e01"
        summary: List and non-null wrappers combine freely.
      - id: semantics-named-type
        level: must
        kind: algorithm
        anchor: sec-Type-References.Semantics
        fingerprint: "2016eb4f-17f44941381f87d4c6f7350d"
        summary: A name refers to the schema's type of that name.
      - id: named-type-exists
        level: must
        anchor: sec-Type-References.Semantics
        fingerprint: "227c5b81-d2a802bf7b132de4a2afbdcd"
        summary: A reference to a type that the schema lacks is an error.
      - id: semantics-list-type
        level: must
        kind: algorithm
        anchor: sec-Type-References.Semantics
        fingerprint: d078d191-30fda1a0385c88b5bef01942
        summary: Brackets make a list of the inner type.
      - id: semantics-non-null-type
        level: must
        kind: algorithm
        anchor: sec-Type-References.Semantics
        fingerprint: "964a0878-34ffa9a0385c8ab5a6b06d42"
        summary: An exclamation mark bars null from the inner type.
  - number: "2.12"
    title: Directives
    anchor: sec-Language.Directives
    fingerprint: text:8b51ee05 code:45af37d6
    requirements:
      - id: grammar-directives
        level: must
        kind: production
        anchor: Directives
        fingerprint: b56eabad-c63c037add8d6a9be98df3ec
        summary: Directives follow one another with no separator.
      - id: grammar-directive
        level: must
        kind: production
        anchor: Directive
        fingerprint: cd8644db-c136ee491cdde7dbd0b6f5b4
        summary: A directive is an at sign, a name and optional arguments.
      - id: directive-arguments-any-input
        level: may
        fingerprint: "1eef1752-0d70d501d6fe31c4a7753dc3"
        summary: A directive's arguments can have any input type.
      - id: future-directives
        level: may
        fingerprint: "632fc5c6-b65e4774116b02dca92d651a"
        summary: Later editions might add features as directives.
        untestable: This is about editions to come, and asks nothing of an implementation of this one.
      - id: custom-directives
        level: may
        fingerprint: "63d71de0-0367c60842300f5688257a97"
        summary: A service can define its own directives.
      - id: directive-order
        level: may
        anchor: sec-Language.Directives.Directive-order-is-significant
        fingerprint: "63775781-dcf35565d4692a72e3e71bd7"
        summary: The order in which directives are written can carry meaning.
      - id: directive-order-on-types
        level: may
        anchor: sec-Language.Directives.Directive-order-is-significant
        fingerprint: b5a9c4d7-6a6958e1d7ec79c8a33fb4ff
        summary: Reordering a type's directives can change what it means.
  - number: "3"
    title: Type System
    anchor: sec-Type-System
    fingerprint: text:4053f48c
    requirements:
      - id: grammar-type-system-document
        level: must
        kind: production
        anchor: TypeSystemDocument
        fingerprint: fe630bdc-97c190ea00c2145d3fb1bef3
        summary: A schema document is a run of one or more type system definitions.
      - id: grammar-type-system-definition
        level: must
        kind: production
        anchor: TypeSystemDefinition
        fingerprint: "8fe2f520-8c899093bd757c14af11b6c6"
        summary: A type system definition defines the schema, a type or a directive.
      - id: tools-can-use-sdl
        level: may
        fingerprint: e06a7a9f-82b2c0799046ae5784f54c15
        summary: Tooling is free to build on the schema language.
      - id: executors-can-refuse-definitions
        level: may
        fingerprint: f9f0049e-017de04d153396583275064d
        summary: A pure executor is free to refuse type system definitions.
      - id: schema-tool-explains-refusal
        level: should
        fingerprint: "37245a40-8155414390a78f5e30976f5d"
        summary: A schema builder that refuses operations, fragments or extensions says why.
  - number: "3.1"
    title: Type System Extensions
    anchor: sec-Type-System-Extensions
    fingerprint: text:14f595cd
    note: A tool that never executes is free to refuse extensions (3). The tests of extensions do not apply to such a tool, and its driver can answer them as unsupported.
    requirements:
      - id: grammar-type-system-extension-document
        level: must
        kind: production
        anchor: TypeSystemExtensionDocument
        fingerprint: d743cdea-b43a4f1e8e7990575be0b2e0
        summary: An extension document is a run of one or more definitions and extensions.
      - id: grammar-type-system-definition-or-extension
        level: must
        kind: production
        anchor: TypeSystemDefinitionOrExtension
        fingerprint: "65d18618-792892d5cae8f850c281af92"
        summary: Each item of an extension document either defines or extends.
      - id: grammar-type-system-extension
        level: must
        kind: production
        anchor: TypeSystemExtension
        fingerprint: "897f0774-bd3688776960961e93ea88d4"
        summary: An extension applies to the schema or to one type.
      - id: extension-tool-explains-refusal
        level: should
        fingerprint: e4717eff-81758943b0a30f5e30932d5d
        summary: A schema extender that refuses operations or fragments says why.
  - number: "3.2"
    title: Descriptions
    anchor: sec-Descriptions
    fingerprint: text:f31164ba code:f7ee37f6
    requirements:
      - id: grammar-description
        level: must
        kind: production
        anchor: Description
        fingerprint: b04db3d6-5139caa8557f4fb74850500d
        summary: A description is one string, quoted or block.
      - id: definitions-can-be-described
        level: should
        fingerprint: "3ef3a6cb-407f4a0b01389bf9ba506fbb"
        summary: The schema and each definition in it can carry a description for clients to read.
      - id: descriptions-are-markdown
        level: should
        summary: Descriptions are CommonMark text, so their markup has to reach clients intact.
  - number: "3.3"
    title: Schema
    anchor: sec-Schema
    fingerprint: text:839fd5f8
    requirements:
      - id: grammar-schema-definition
        level: must
        kind: production
        anchor: SchemaDefinition
        fingerprint: "9a2b553d-862fdbdedd67c133b0c190c4"
        summary: A schema definition has an optional description, constant directives and one or more roots in braces.
      - id: grammar-root-operation-type-definition
        level: must
        kind: production
        anchor: RootOperationTypeDefinition
        fingerprint: "12fdded9-bfb57a6c90e3b0730660dca3"
        summary: A root is an operation key word, a colon and a type's name.
      - id: schema-is-valid
        level: must
        fingerprint: d9ac1da2-430df8984b0e0a64ae31548a
        summary: A schema that breaks a rule, or refers to a type that it lacks, is refused.
        note: The spec has no rule for a default that does not fit its type, so no test asks for one to be refused.
      - id: type-names-unique
        level: must
        fingerprint: "769623a8-0bcccc10aa616855b383caa0"
        summary: A type's name identifies it within the schema.
      - id: no-shared-type-name
        level: must
        fingerprint: b4117aa1-6076e423e7aff642eb23ab29
        summary: Two definitions of one type name are an error, whatever their kinds.
        same-as: "3.3/type-names-unique"
      - id: no-clash-with-built-in-types
        level: must
        fingerprint: "87dd7a28-87f2de43722fb7f42663d38a"
        summary: The names of built-in scalars and introspection types are taken.
      - id: directive-names-unique
        level: must
        fingerprint: dd7f0cd2-0b94c4100a202a74b389cae0
        summary: A directive is defined only once.
      - id: no-reserved-names
        level: must
        fingerprint: "4a13f4f4-02f7af0b8aa32375b34768a8"
        summary: A leading double underscore is off limits for a schema's own types and directives.
        same-as: "2.1.9/reserved-names"
  - number: "3.3.1"
    title: Root Operation Types
    anchor: sec-Root-Operation-Types
    fingerprint: text:e4576231 code:265bc0bd
    requirements:
      - id: query-root-is-object
        level: must
        fingerprint: db80a72b-95830b4516110bddf10207ca
        summary: Every schema has a query root, which is an object type.
      - id: mutation-root-optional
        level: may
        fingerprint: "45d0723d-871bc88b83ad9373b00bb2d8"
        summary: A schema can do without a mutation root, and then runs no mutation.
      - id: mutation-root-is-object
        level: must
        fingerprint: eee325a6-2707eba5d8030b8eb750b4c2
        summary: Only an object type can be the mutation root.
      - id: subscription-root-optional
        level: may
        fingerprint: "91fcd7dc-873bea9fc1af9f273109f24c"
        summary: A schema can do without a subscription root, and then starts no subscription.
      - id: subscription-root-is-object
        level: must
        fingerprint: "2868b318-2707eba5d8030b8eb750b4c2"
        summary: Only an object type can be the subscription root.
      - id: root-types-differ
        level: must
        fingerprint: a4b6f48b-447326ea3b5da934b930a01a
        summary: No type is the root of two kinds of operation.
      - id: one-schema-definition
        level: must
        fingerprint: "31417032-823fd8651bbb13f7f4301e87"
        summary: A second schema definition in a document is an error.
      - id: omit-default-schema-definition
        level: should
        anchor: sec-Root-Operation-Types.Default-Root-Operation-Type-Names
        fingerprint: "55c0cd95-68db881531f11bf7e93675c9"
        summary: Roots with the default names need no schema definition.
        note: No test asks a target to write out a schema, so only its reading of such text is judged.
      - id: one-root-for-each-operation
        level: must
        summary: Each kind of operation has a single root type.
      - id: operation-selects-from-its-root
        level: must
        summary: The top level of an operation selects from the root type of its kind.
      - id: no-root-no-operation
        level: must
        summary: Without its root type, a mutation or a subscription is not supported.
        same-as: "6.2/other-roots-are-provided"
      - id: default-root-names
        level: must
        summary: Without a schema definition, the types named Query, Mutation and Subscription are the roots.
      - id: default-names-yield-to-definition
        level: must
        summary: Beside a schema definition, a default root name makes no type a root.
  - number: "3.3.2"
    title: Schema Extension
    anchor: sec-Schema-Extension
    fingerprint: text:6f7250aa
    requirements:
      - id: grammar-schema-extension
        level: must
        kind: production
        anchor: SchemaExtension
        fingerprint: "686af6d0-1d5c195fcfe4d2ff38619344"
        summary: A schema extension adds roots, directives or both.
      - id: schema-already-defined
        level: must
        anchor: sec-Schema-Extension.Schema-Validation
        fingerprint: e62cfe33-a03a72f20e1d8875f532e541
        summary: Only an existing schema can be extended.
        note: The spec does not say whether default root names alone define a schema, nor whether an extension can come before what it extends, so neither is tested.
      - id: directive-not-repeated
        level: must
        anchor: sec-Schema-Extension.Schema-Validation
        fingerprint: b4ad6e43-cc5d7f1f8603c1f22fe32016
        summary: An extension cannot apply a directive that the schema already has, unless it is repeatable.
  - number: "3.4"
    title: Types
    anchor: sec-Types
    fingerprint: text:9e008646
    requirements:
      - id: grammar-type-definition
        level: must
        kind: production
        anchor: TypeDefinition
        fingerprint: "6ff3c599-c6f2c67cb85457a5c61f7399"
        summary: A type definition is of one of the six named kinds.
      - id: six-kinds-of-named-type
        level: must
        summary: A named type is of one of six kinds.
      - id: abstract-field-yields-possible-type
        level: must
        summary: A field of an interface or a union yields only one of its possible object types.
        same-as: "6.4.3/abstract-type-is-resolved"
  - number: "3.4.1"
    title: Wrapping Types
    anchor: sec-Wrapping-Types
    fingerprint: text:40cab31e
    requirements:
      - id: fields-can-be-lists
        level: may
        fingerprint: "90ad748d-06c1e92cd0bb44d78c712f38"
        summary: A field's type can be a list around another type.
      - id: nullable-until-wrapped
        level: must
        summary: A named type allows null, and a non-null type never yields it, not even after an error.
      - id: wrappers-end-in-a-named-type
        level: must
        summary: Under all its wrappers, a type is a named type.
  - number: "3.4.2"
    title: Input and Output Types
    anchor: sec-Input-and-Output-Types
    fingerprint: text:de42bc96
    requirements:
      - id: input-or-output-by-wrapped-type
        level: may
        fingerprint: "6c1e5de5-945153a5c223136ea751541a"
        summary: A wrapper can be used wherever the type inside it can.
      - id: algorithm-is-input-type
        level: must
        kind: algorithm
        anchor: IsInputType()
        fingerprint: "8f7cb71a-1409fda27e1d8d34db633e4f"
        summary: Under any wrappers, scalars, enums and input objects are the input types.
      - id: algorithm-is-output-type
        level: must
        kind: algorithm
        anchor: IsOutputType()
        fingerprint: "635a702c-5409fdab7a39abb49b4366ce"
        summary: Under any wrappers, every kind but the input object is an output type.
  - number: "3.4.3"
    title: Type Extensions
    anchor: sec-Type-Extensions
    fingerprint: text:b49e468b
    requirements:
      - id: grammar-type-extension
        level: must
        kind: production
        anchor: TypeExtension
        fingerprint: "8f72e686-a6baecd6f1d6afba51ce8a91"
        summary: Each of the six named kinds has its own form of extension.
  - number: "3.5"
    title: Scalars
    anchor: sec-Scalars
    fingerprint: text:205239fb code:14c40df3
    requirements:
      - id: grammar-scalar-type-definition
        level: must
        kind: production
        anchor: ScalarTypeDefinition
        fingerprint: "701ae8fa-c43cc3fa2fe238139380756d"
        summary: A scalar definition is the key word and a name, with optional description and directives.
      - id: leaves-can-be-enums-or-null
        level: may
        fingerprint: fad4b413-2ddb835363fbc14012239f41
        summary: Besides scalars, enum values and null can end a branch of a response.
      - id: type-system-can-add-scalars
        level: may
        fingerprint: c2032003-1064d6a3d5f59c7298532b66
        summary: A type system is not limited to the built-in scalars.
      - id: built-in-scalars-behave-as-specified
        level: must
        anchor: sec-Scalars.Built-in-Scalars
        fingerprint: "03bdae59-40ffc060700f10f5abfce288"
        summary: Int, Float, String, Boolean and ID mean what the spec says and nothing else.
        same-as: "3.5/result-adheres-to-type"
      - id: referenced-built-ins-listed
        level: must
        anchor: sec-Scalars.Built-in-Scalars
        fingerprint: e972a548-04c301e7fccb52e4ada0cf1a
        summary: Introspection lists each built-in scalar that the schema uses.
      - id: unreferenced-built-ins-not-listed
        level: must
        anchor: sec-Scalars.Built-in-Scalars
        fingerprint: "6f5b0173-8689a3afd08eb077bfe2a51d"
        summary: Introspection leaves out a built-in scalar that nothing uses.
      - id: built-in-scalars-omitted-from-sdl
        level: must
        anchor: sec-Scalars.Built-in-Scalars
        fingerprint: "803a6d4a-687b81d598af32f6f0106f21"
        summary: Schema text uses the built-in scalars without defining them.
        note: No test asks a target to write out a schema, so only its reading of such text is judged.
      - id: custom-scalars-allowed
        level: may
        anchor: sec-Scalars.Custom-Scalars
        fingerprint: "2fa94761-1e62a37f003dece7a443e32b"
        summary: A service can define scalars with coercion rules of its own.
      - id: custom-scalar-has-specification-url
        level: should
        anchor: scalar-specification-url
        fingerprint: "148080d3-7a4902330a09d0fdb260fd9b"
        summary: A custom scalar can tell clients where its format is specified.
      - id: url-leads-to-specification
        level: must
        anchor: scalar-specification-url
        fingerprint: "3276cb50-10eb02e2901f78f60f534448"
        summary: A scalar's URL leads to a document on its format and coercion that people can read.
        untestable: It binds the author of a schema and concerns a page on the web; the implementation only passes the URL on.
      - id: known-url-is-honoured
        level: should
        anchor: sec-Scalars.Custom-Scalars
        fingerprint: "58928f26-01fbba8b0295b9f528a1647f"
        summary: Software that recognises a scalar's URL follows the rules found there.
        untestable: Nothing that a target answers says which URLs it recognises, and the driver supplies each custom scalar's coercion.
      - id: url-gives-one-format
        level: should
        anchor: sec-Scalars.Custom-Scalars
        fingerprint: "786b102c-18ce77a71710386e14e16bdb"
        summary: The document behind a scalar's URL settles on one lasting format.
        untestable: It concerns the content of a page on the web, which no implementation reads or serves.
      - id: url-pins-a-version
        level: should
        anchor: sec-Scalars.Custom-Scalars
        fingerprint: "08a7d060-d5ed6320128e1835666b265e"
        summary: Where the linked document is still changing, the URL names one version of it.
        untestable: It concerns which link a schema's author picks; an implementation cannot know whether the page will change.
      - id: url-does-not-change
        level: should
        anchor: sec-Scalars.Custom-Scalars
        fingerprint: c82292b7-d8efc6f31f113d4ca7a179ec
        summary: A scalar keeps its URL from one release of a schema to the next.
        untestable: It concerns how a schema's author edits it over time; each request is judged against one schema that the test supplies.
      - id: built-ins-have-no-specification-url
        level: must
        anchor: sec-Scalars.Custom-Scalars
        fingerprint: e4724993-53d1022b8e1bc911ba60751b
        summary: The specifiedByURL of a built-in scalar is null.
      - id: result-upholds-contract
        level: must
        anchor: sec-Scalars.Result-Coercion-and-Serialization
        fingerprint: "289017f0-fb6d68177659c5c021f7d7ae"
        summary: A scalar field yields a faithful value of its type, or a field error.
      - id: other-internal-types-can-be-coerced
        level: may
        anchor: sec-Scalars.Result-Coercion-and-Serialization
        fingerprint: "94ee8918-10f1f85850659bc525217c89"
        summary: Converting a resolver's value from another type is allowed, never demanded.
      - id: lossy-result-is-error
        level: must
        anchor: sec-Scalars.Result-Coercion-and-Serialization
        fingerprint: "82c501c6-aa1d2027d8195e75604214f3"
        summary: A conversion that would lose information is a field error.
        same-as: "3.5/result-upholds-contract"
      - id: result-adheres-to-type
        level: must
        anchor: sec-Scalars.Result-Coercion-and-Serialization
        fingerprint: "3a7a619d-b62738b2519db5a3b52768cc"
        summary: Whatever a resolver returns, the response holds only values of the declared scalar.
      - id: serialized-as-fitting-primitive
        level: should
        anchor: sec-Scalars.Result-Coercion-and-Serialization
        fingerprint: "9ebc4190-92f5fba7b2a859752383e042"
        summary: Each scalar is written as the format's closest primitive.
      - id: input-rules-well-defined
        level: must
        anchor: sec-Scalars.Input-Coercion
        fingerprint: "299368b5-51877526d0915adfb3e46f0b"
        summary: A scalar accepts and refuses the same input wherever it stands.
      - id: mismatched-input-is-request-error
        level: must
        anchor: sec-Scalars.Input-Coercion
        fingerprint: "4ba8fc5d-90b52d971e5ae206bd72e5b9"
        summary: Input that a scalar has no rule for stops the request before it runs.
      - id: integer-and-float-literals-differ
        level: may
        anchor: sec-Scalars.Input-Coercion
        fingerprint: "81f3a9f3-16c63784d1198ef6a68563b6"
        summary: A scalar can treat integer and float literals differently.
      - id: variables-can-be-serialized
        level: may
        anchor: sec-Scalars.Input-Coercion
        fingerprint: a3488543-7075fc7743e7e8e4e24137de
        summary: Variables can arrive in a serialized form such as JSON.
      - id: empty-fraction-is-integer-input
        level: must
        summary: A serialized number with an empty fraction counts as an integer.
      - id: null-input-is-null
        level: must
        summary: An explicit null is coerced to null.
  - number: "3.5.1"
    title: Int
    anchor: sec-Int
    fingerprint: text:08fe124d
    requirements:
      - id: serialized-as-number
        level: should
        fingerprint: d35cdcb6-3992298ad3a391c63b116408
        summary: An Int is written as a number.
      - id: result-lossless-or-error
        level: must
        anchor: sec-Int.Result-Coercion
        fingerprint: "30e40daa-3d562927855927e4fc8714f3"
        summary: A result that is not an integer becomes exactly the integer it stands for, or a field error.
      - id: fraction-not-truncated
        level: may
        anchor: sec-Int.Result-Coercion
        fingerprint: "7bea69c5-2b6936ae80d290ae76f5223a"
        summary: An error is preferred to dropping a fraction.
      - id: result-out-of-range-is-error
        level: should
        anchor: sec-Int.Result-Coercion
        fingerprint: e97feecd-39dbd0e6d02fbb6efda33cce
        summary: A result outside the signed 32-bit range is a field error.
      - id: other-input-is-request-error
        level: must
        anchor: sec-Int.Input-Coercion
        fingerprint: dd669356-e6d2e84b19937081dfc7ca39
        summary: Int refuses all input but integers, numeric strings included.
      - id: input-out-of-range-is-error
        level: should
        anchor: sec-Int.Input-Coercion
        fingerprint: "085a0740-1ddb90d3942fbb6ebda32dcd"
        summary: Input outside the signed 32-bit range is a request error.
      - id: integer-input-accepted
        level: must
        summary: Int takes integers as input.
  - number: "3.5.2"
    title: Float
    anchor: sec-Float
    fingerprint: text:fc3e1eec
    requirements:
      - id: serialized-as-number
        level: should
        fingerprint: "9b7d581c-3d16a80653a391ce3b116408"
        summary: A Float is written as a number, with double precision.
      - id: result-lossless-or-error
        level: must
        anchor: sec-Float.Result-Coercion
        fingerprint: "9b89d762-3c46291702d9bfe4fe8715f6"
        summary: A result of another type becomes exactly the number it stands for, or a field error.
      - id: non-finite-result-is-error
        level: must
        anchor: sec-Float.Result-Coercion
        fingerprint: a0aecb34-40aeed2e46188bf06fb6b4f6
        summary: NaN and the infinities never reach a response.
      - id: other-input-is-request-error
        level: must
        anchor: sec-Float.Input-Coercion
        fingerprint: dd669356-e6d2e84b19937081dfc7ca39
        summary: Float refuses all input but integers and floats, numeric strings included.
      - id: non-finite-input-is-error
        level: must
        anchor: sec-Float.Input-Coercion
        fingerprint: "8ff17ec8-18a9901b0adbee76adb2dcac"
        summary: Input that no finite double can hold is a request error.
        note: Most decimal fractions have no exact double, so only NaN, the infinities and overflow are tested, not rounding.
      - id: number-input-accepted
        level: must
        summary: Float takes floats and integers as input, and keeps their value.
  - number: "3.5.3"
    title: String
    anchor: sec-String
    fingerprint: text:e2a0479a
    requirements:
      - id: serialized-as-string
        level: must
        fingerprint: "9328a028-d7a6c9c8224e2ef270250140"
        summary: A String is written as the format's string, with its text unchanged.
      - id: result-lossless-or-error
        level: must
        anchor: sec-String.Result-Coercion
        fingerprint: "0bb92938-3d762937805506f4f88704f3"
        summary: A result of another type becomes text that loses nothing, or a field error.
      - id: other-input-is-request-error
        level: must
        anchor: sec-String.Input-Coercion
        fingerprint: dc4809c2-d687e8171c9371849d87cab9
        summary: String refuses all input but strings.
        note: The spec does not say whether a variable with an unpaired surrogate is a valid Unicode string, so none is tested.
      - id: string-input-accepted
        level: must
        summary: String takes strings as input.
  - number: "3.5.4"
    title: Boolean
    anchor: sec-Boolean
    fingerprint: text:8616dc21
    requirements:
      - id: serialized-as-boolean
        level: should
        fingerprint: "11c46bdb-d1be89e7be8b93f0977067cb"
        summary: A Boolean is written as the format's true or false, where it has them.
      - id: result-lossless-or-error
        level: must
        anchor: sec-Boolean.Result-Coercion
        fingerprint: "8129d198-3dd6291780d036f5f9870df3"
        summary: A result of another type becomes the truth value it stands for, or a field error.
      - id: other-input-is-request-error
        level: must
        anchor: sec-Boolean.Input-Coercion
        fingerprint: dc4809c2-d687e8171c9371849d87cab9
        summary: Boolean refuses all input but true and false.
      - id: boolean-input-accepted
        level: must
        summary: Boolean takes true and false as input.
  - number: "3.5.5"
    title: ID
    anchor: sec-ID
    fingerprint: text:48997078
    requirements:
      - id: serialized-as-string
        level: should
        fingerprint: d087942a-dfcc3cb201b9da9001ac646c
        summary: An ID is written as a string, even a numeric one.
      - id: result-coerced-as-appropriate
        level: should
        anchor: sec-ID.Result-Coercion
        fingerprint: "0710350f-6716ef71125fb344eb5365e3"
        summary: A result in a usual form of identifier, such as a small integer, is turned into an ID.
      - id: impossible-result-is-error
        level: must
        anchor: sec-ID.Result-Coercion
        fingerprint: f7e0f602-1fefac278a96578422837cba
        summary: A result that cannot be made into an ID is a field error.
      - id: string-or-integer-input-accepted
        level: should
        anchor: sec-ID.Input-Coercion
        fingerprint: ac69b9da-6fb58995567916deb067eca3
        summary: ID takes strings and integers as input.
      - id: other-input-is-request-error
        level: must
        anchor: sec-ID.Input-Coercion
        fingerprint: "8abd82fc-c6940a551c9189908dc7cab9"
        summary: ID refuses all other input, float literals included.
  - number: "3.5.6"
    title: Scalar Extensions
    anchor: sec-Scalar-Extensions
    fingerprint: text:abf3618a
    requirements:
      - id: grammar-scalar-type-extension
        level: must
        kind: production
        anchor: ScalarTypeExtension
        fingerprint: d9c9aee4-c2b683db67e7e053356003af
        summary: A scalar extension names the scalar and adds at least one directive.
      - id: extends-defined-type
        level: must
        anchor: sec-Scalar-Extensions.Type-Validation
        fingerprint: "556d647a-921ff222561d2d75b123dfca"
        summary: A scalar extension needs an existing scalar of that name.
      - id: directive-not-repeated
        level: must
        anchor: sec-Scalar-Extensions.Type-Validation
        fingerprint: "71e3bc7b-cc5d7f1fd603c1e3a7e32006"
        summary: An extension cannot apply a directive that the scalar already has, unless it is repeatable.
  - number: "3.6"
    title: Objects
    anchor: sec-Objects
    fingerprint: text:c9561a00 code:240f0fff
    requirements:
      - id: grammar-object-type-definition
        level: must
        kind: production
        anchor: ObjectTypeDefinition
        fingerprint: "58a4ee50-ce367ddcddfe70bbcdc0316e"
        summary: An object definition is a name with optional description, interfaces, directives and fields.
      - id: grammar-implements-interfaces
        level: must
        kind: production
        anchor: ImplementsInterfaces
        fingerprint: "8e570a44-66765cddeeefd8b09274745d"
        summary: Interfaces follow the key word implements, joined by ampersands, with an optional leading one.
      - id: grammar-fields-definition
        level: must
        kind: production
        anchor: FieldsDefinition
        fingerprint: "3fddfb2d-0797050ee80fe349ae41de3a"
        summary: Braces hold one or more field definitions.
      - id: grammar-field-definition
        level: must
        kind: production
        anchor: FieldDefinition
        fingerprint: "11c3808a-8676569cd362b19b60cab1ed"
        summary: A field definition is a name and a type, with optional description, arguments and directives.
      - id: serialized-as-ordered-map
        level: should
        fingerprint: "6e17f9f0-d110d0a4931eb838a3f0ff64"
        summary: An object's result is keyed by field name or alias, in the order selected.
        same-as: "7.2.2/map-keeps-request-order"
      - id: no-reserved-field-name
        level: must
        fingerprint: "4312e345-02a62e1b8b2323f5a3476daa"
        summary: A leading double underscore is off limits for an object's own fields.
        same-as: "2.1.9/reserved-names"
      - id: selects-at-least-one-field
        level: must
        fingerprint: "597ce19e-9593155c48dbca00af069bc8"
        summary: Selecting nothing from an object is invalid.
      - id: fields-in-query-order
        level: should
        fingerprint: "79906680-e88813f729203a72b191f9c3"
        summary: A result's entries follow the order in which their fields were first met.
        same-as: "7.2.2/map-keeps-request-order"
      - id: only-declared-fields
        level: must
        fingerprint: "8427d048-60a2d939f2b8a9e5bb03f08f"
        summary: Selecting a field that the object type lacks is invalid.
        same-as: "5.3.1/field-is-defined"
      - id: yields-exactly-the-subset
        level: must
        fingerprint: "43536aab-ef201dbf8bda060fde53c9a8"
        summary: A result has the selected fields and no others.
      - id: field-can-have-any-output-kind
        level: may
        fingerprint: "26a23d35-1e0cd736722b60d4a343148e"
        summary: Any named output type can be the type of an object's field.
      - id: field-type-can-be-wrapped
        level: may
        fingerprint: f642bb53-3fd0e48292582a9e76a7f3b2
        summary: A field's output type can stand inside list and non-null wrappers.
      - id: object-field-needs-selection-set
        level: must
        fingerprint: b366d6a5-c49bef1f940b4bd28bc17885
        summary: A field of object type cannot be selected bare.
        same-as: "5.3.3/composite-has-subselection"
      - id: order-kept-by-format
        level: should
        anchor: sec-Objects.Field-Ordering
        fingerprint: b6993f73-c7164edab6b550c8f2f92178
        summary: A response held in ordered maps keeps the order of selection.
        same-as: "7.2.2/map-keeps-request-order"
      - id: order-kept-in-text
        level: should
        anchor: sec-Objects.Field-Ordering
        fingerprint: "531dcd2e-b8a25c825e2611d96889f9a3"
        summary: A format without ordered maps still writes the keys in the order of selection.
        same-as: "7.2.2/map-keeps-request-order"
      - id: order-kept-in-json
        level: should
        anchor: sec-Objects.Field-Ordering
        fingerprint: "32e748a8-63b82e27000ab153f5c3f46a"
        summary: In JSON, the key of an earlier field comes before that of a later one.
        same-as: "7.2.2/map-keeps-request-order"
      - id: type-rules-hold
        level: must
        anchor: sec-Objects.Type-Validation
        fingerprint: "663dfac2-14830938f0d92bd4e5f1c31b"
        summary: The validation rules for objects apply to each object type of a schema.
      - id: has-fields
        level: must
        anchor: sec-Objects.Type-Validation
        fingerprint: "54f09418-ee24f375df838bd9bf413740"
        summary: An object type without fields is invalid.
      - id: field-names-unique
        level: must
        anchor: sec-Objects.Type-Validation
        fingerprint: a931c9df-2337f6a6f32d80d3eb4ba6ff
        summary: An object type defines each field name once.
      - id: field-name-not-reserved
        level: must
        anchor: sec-Objects.Type-Validation
        fingerprint: "33b44d7b-83f6aaeb9ca98191a3437c2c"
        summary: An object type with a field named with a leading double underscore is invalid.
        same-as: "2.1.9/reserved-names"
      - id: field-has-output-type
        level: must
        anchor: sec-Objects.Type-Validation
        fingerprint: "74c13e2b-21d622e83e5460b0a3097f52"
        summary: An object's field has an output type.
      - id: argument-name-not-reserved
        level: must
        anchor: sec-Objects.Type-Validation
        fingerprint: "7a8b01dd-a3f6aaeb98a883c5a3437c2c"
        summary: An object type with an argument named with a leading double underscore is invalid.
        same-as: "2.1.9/reserved-names"
      - id: argument-has-input-type
        level: must
        anchor: sec-Objects.Type-Validation
        fingerprint: "524202c0-fc56b2f2b158a5e5a7027d50"
        summary: An argument of an object's field has an input type.
      - id: implements-unique-interfaces
        level: may
        anchor: sec-Objects.Type-Validation
        fingerprint: "8d1bf5c2-e623f7f5532c8b98af0973c8"
        summary: An object type can implement any number of different interfaces.
      - id: superset-of-interfaces
        level: must
        anchor: sec-Objects.Type-Validation
        fingerprint: "2fbc86a5-840adb54529f4bd4cf1267ca"
        summary: An object type offers all that its interfaces promise.
      - id: each-implementation-valid
        level: must
        anchor: sec-Objects.Type-Validation
        fingerprint: e81abafa-32eee1f301222d3568cbe452
        summary: The implementation check holds for each interface that an object type names.
        same-as: "3.6/superset-of-interfaces"
      - id: algorithm-is-valid-implementation
        level: must
        kind: algorithm
        anchor: IsValidImplementation()
        fingerprint: ea89392a-2737eb0a028439f978af6ddd
        summary: "Checks a type against one interface: inherited interfaces, fields, arguments and result types."
        same-as: "3.6/superset-of-interfaces"
      - id: declares-inherited-interfaces
        level: must
        anchor: IsValidImplementation()
        fingerprint: "5e1ef00e-a5bb59b214cfb9a6be2879eb"
        summary: An implementation also names the interfaces of its interfaces.
      - id: implements-every-field
        level: must
        anchor: IsValidImplementation()
        fingerprint: "8de24dff-3076d7a07a9333b1fe62af20"
        summary: An implementation has each field of the interface.
      - id: implements-every-argument
        level: must
        anchor: IsValidImplementation()
        fingerprint: f757994e-7166d6b0abd10011fc65af2c
        summary: An implementing field has each argument of the interface's field.
      - id: argument-type-invariant
        level: must
        anchor: IsValidImplementation()
        fingerprint: b01039ae-4756b224da96e4f1b123ed65
        summary: An inherited argument keeps its exact type.
      - id: extra-argument-not-required
        level: must
        anchor: IsValidImplementation()
        fingerprint: b497915f-e0f11fd1b7d7c8f17965f0cf
        summary: An argument that the interface lacks is optional.
        note: A non-null argument with a default is optional by 5.4.2.1, yet this rule's example excludes every non-null type, so that case is not tested.
      - id: return-type-covariant
        level: must
        anchor: IsValidImplementation()
        fingerprint: "923927f6-f5ede307b605a9fa61036fce"
        summary: An implementing field's type is the interface field's, or a narrower one.
      - id: field-type-valid
        level: must
        anchor: IsValidImplementation()
        fingerprint: be4de289-e22e2da8340b3e7ff4ecbcdb
        summary: The check of field types holds for each inherited field.
        same-as: "3.6/return-type-covariant"
      - id: algorithm-is-valid-implementation-field-type
        level: must
        kind: algorithm
        anchor: IsValidImplementationFieldType()
        fingerprint: "0076f9f0-54352f0278a82af575e97d47"
        summary: "Compares two field types through their wrappers: non-null can be added, and lists have to match."
        same-as: "3.6/return-type-covariant"
      - id: never-an-input
        level: must
        summary: An object type cannot be the type of an input.
        same-as: "3.4.2/algorithm-is-input-type"
      - id: algorithm-is-sub-type
        level: must
        summary: A type is a subtype of itself, of a union that lists it, and of an interface that it names.
        same-as: "3.6/return-type-covariant"
  - number: "3.6.1"
    title: Field Arguments
    anchor: sec-Field-Arguments
    fingerprint: text:01c3070e code:86fe40ea
    requirements:
      - id: grammar-arguments-definition
        level: must
        kind: production
        anchor: ArgumentsDefinition
        fingerprint: af71979a-aeb22c74af8a717174eb7fa4
        summary: Parentheses hold one or more argument definitions.
      - id: grammar-input-value-definition
        level: must
        kind: production
        anchor: InputValueDefinition
        fingerprint: "3f1d3b2c-d4175951df47fb93c848e26d"
        summary: An argument or input field is a name and a type, with optional description, default and directives.
      - id: no-reserved-argument-name
        level: must
        fingerprint: ed482771-41f6ae1bcaa12371b3476ca8
        summary: A leading double underscore is off limits for a field's arguments.
        same-as: "2.1.9/reserved-names"
      - id: example-result
        level: may
        fingerprint: "7551f825-ecf26f1af19584a0d6317528"
        summary: Introduces the result of an example, and demands nothing.
      - id: argument-has-input-type
        level: must
        fingerprint: "2ba65fee-e4955775fe3fab96b511058d"
        summary: Objects, interfaces and unions cannot be the type of an argument.
        same-as: "3.6/argument-has-input-type"
  - number: "3.6.2"
    title: Field Deprecation
    anchor: sec-Field-Deprecation
    fingerprint: text:1f2797e2 code:cad5fedb
    requirements:
      - id: fields-can-be-deprecated
        level: may
        fingerprint: eb54589f-2eb243bb8daf4bceebd1e24a
        summary: A schema's author can deprecate an object's fields.
      - id: deprecation-shown-to-tools
        level: should
        fingerprint: "7b770da4-9107e1a300955637e2f2a766"
        summary: A deprecated field stays selectable, and tools can see that it is deprecated.
      - id: deprecated-field-is-selectable
        level: must
        summary: Selecting a deprecated field stays valid.
  - number: "3.6.3"
    title: Object Extensions
    anchor: sec-Object-Extensions
    fingerprint: text:16f86e15 code:4f8ed995
    requirements:
      - id: grammar-object-type-extension
        level: must
        kind: production
        anchor: ObjectTypeExtension
        fingerprint: "48a65a7c-8c76115e5de572db8d0c1162"
        summary: An object extension adds at least one of interfaces, directives and fields.
      - id: extension-without-fields
        level: may
        fingerprint: "7a32aeff-4e27a1ab507749c91523ec1a"
        summary: An object extension can consist of interfaces or directives alone.
      - id: extends-defined-type
        level: must
        anchor: sec-Object-Extensions.Type-Validation
        fingerprint: "0a4b7f87-970f7241d6150f54b50347ca"
        summary: An object extension needs an existing object type of that name.
      - id: field-names-unique
        level: must
        anchor: sec-Object-Extensions.Type-Validation
        fingerprint: "737d7e56-2326462b102d91e3a34322ee"
        summary: An object extension defines each field name once.
      - id: field-not-already-defined
        level: must
        anchor: sec-Object-Extensions.Type-Validation
        fingerprint: "51cac366-cf9e467d9a1bcbe5835164ce"
        summary: An extension cannot define a field that the object type already has.
      - id: directive-not-repeated
        level: must
        anchor: sec-Object-Extensions.Type-Validation
        fingerprint: e48f6e34-cc0d771d1603c1e22be32102
        summary: An extension cannot apply a directive that the object type already has, unless it is repeatable.
      - id: interface-not-already-implemented
        level: must
        anchor: sec-Object-Extensions.Type-Validation
        fingerprint: ece19bc7-c4af07b7271749c48bd2c48a
        summary: An extension cannot name an interface that the object type already implements.
      - id: superset-of-interfaces
        level: must
        anchor: sec-Object-Extensions.Type-Validation
        fingerprint: "596f2b2a-e408cb56529d1b76cf9265db"
        summary: With its extensions applied, an object type offers all that its interfaces promise.
  - number: "3.7"
    title: Interfaces
    anchor: sec-Interfaces
    fingerprint: text:8607059d code:13568328
    requirements:
      - id: grammar-interface-type-definition
        level: must
        kind: production
        anchor: InterfaceTypeDefinition
        fingerprint: "079d9d5a-cc36553c5c65703bc5c1b17e"
        summary: An interface definition is a name with optional description, interfaces, directives and fields.
      - id: several-interfaces
        level: may
        fingerprint: "5918761f-4462b33a26970b74ba277b39"
        summary: One type can implement more than one interface.
      - id: common-fields-guaranteed
        level: may
        fingerprint: "5a3e3708-b08cc0be362919ce3109b081"
        summary: An interface's fields can be selected whichever object type turns up.
        note: Its "should" describes a use and asks nothing of an implementation.
      - id: only-declared-fields
        level: must
        fingerprint: f54ff152-78529928510f53d5b203774e
        summary: A selection on an interface is limited to the interface's own fields.
        same-as: "5.3.1/field-is-defined"
        note: Its "may" forbids rather than allows, so it is a must.
      - id: defines-inherited-fields
        level: must
        anchor: sec-Interfaces.Interfaces-Implementing-Interfaces
        fingerprint: c6999607-a915eea4909f31d1b260bc6b
        summary: An interface repeats every field of an interface that it implements.
        same-as: "3.6/implements-every-field"
      - id: declares-transitive-interfaces
        level: must
        anchor: sec-Interfaces.Interfaces-Implementing-Interfaces
        fingerprint: f224a5ae-2802330083178955f317f68e
        summary: A type names its indirect interfaces as well as its direct ones.
        same-as: "3.6/declares-inherited-interfaces"
      - id: no-implementation-cycle
        level: must
        anchor: sec-Interfaces.Interfaces-Implementing-Interfaces
        fingerprint: "6b2be556-905a4dafd49a13950780f359"
        summary: No chain of implemented interfaces leads back to its start.
      - id: concrete-type-determined
        level: should
        anchor: sec-Interfaces.Result-Coercion
        fingerprint: "72755d96-ae05cfcb7425909ca311f74c"
        summary: A value of interface type is resolved to its object type.
      - id: has-fields
        level: must
        anchor: sec-Interfaces.Type-Validation
        fingerprint: "7dfb815d-fe24d3761f831bd997413760"
        summary: An interface without fields is invalid.
      - id: field-names-unique
        level: must
        anchor: sec-Interfaces.Type-Validation
        fingerprint: "17ba9180-2375f626722d80d3e34baeff"
        summary: An interface defines each field name once.
      - id: field-name-not-reserved
        level: must
        anchor: sec-Interfaces.Type-Validation
        fingerprint: b197b862-83f6aaeb9ca98191a3437c2c
        summary: A leading double underscore is off limits for an interface's fields.
        same-as: "2.1.9/reserved-names"
      - id: field-has-output-type
        level: must
        anchor: sec-Interfaces.Type-Validation
        fingerprint: "7fc79a03-21d622e83e5460b0a3097f52"
        summary: An interface's field has an output type.
      - id: argument-name-not-reserved
        level: must
        anchor: sec-Interfaces.Type-Validation
        fingerprint: e6ac80e8-a3f6aaeb98a883c5a3437c2c
        summary: A leading double underscore is off limits for the arguments of an interface's fields.
        same-as: "2.1.9/reserved-names"
      - id: argument-has-input-type
        level: must
        anchor: sec-Interfaces.Type-Validation
        fingerprint: b5ea72fc-fc56b2f2b158a5e5a7027d50
        summary: An argument of an interface's field has an input type.
      - id: implements-unique-interfaces
        level: must
        anchor: sec-Interfaces.Type-Validation
        fingerprint: "5303ebf6-c365e5a2d56c999106a1f3d8"
        summary: An interface names each of its interfaces once, and never itself.
      - id: superset-of-interfaces
        level: must
        anchor: sec-Interfaces.Type-Validation
        fingerprint: "64c51e18-944adb50129f5bd4c6126fda"
        summary: An interface offers all that its own interfaces promise.
      - id: each-implementation-valid
        level: must
        anchor: sec-Interfaces.Type-Validation
        fingerprint: "4e1e34be-31eec177893a6d153a8df413"
        summary: The implementation check holds for each interface that an interface names.
        same-as: "3.7/superset-of-interfaces"
      - id: completed-as-its-object
        level: must
        summary: A value of interface type is coerced as its object type says.
      - id: never-an-input
        level: must
        summary: An interface cannot be the type of an input.
        same-as: "3.4.2/algorithm-is-input-type"
  - number: "3.7.1"
    title: Interface Extensions
    anchor: sec-Interface-Extensions
    fingerprint: text:54c15e82 code:b8dee49a
    requirements:
      - id: grammar-interface-type-extension
        level: must
        kind: production
        anchor: InterfaceTypeExtension
        fingerprint: "860f57b6-887611fe5de5704bddad1166"
        summary: An interface extension adds at least one of interfaces, directives and fields.
      - id: extension-without-fields
        level: may
        fingerprint: "50c8a693-4a77adbb5072d7c9158be909"
        summary: An interface extension can consist of directives alone.
      - id: extends-defined-type
        level: must
        anchor: sec-Interface-Extensions.Type-Validation
        fingerprint: fdf94d0b-971f626116150f55b5234f4a
        summary: An interface extension needs an existing interface of that name.
      - id: field-names-unique
        level: must
        anchor: sec-Interface-Extensions.Type-Validation
        fingerprint: "35dbc7e0-2364462a102d91e3a3432a7c"
        summary: An interface extension defines each field name once.
      - id: field-not-already-defined
        level: must
        anchor: sec-Interface-Extensions.Type-Validation
        fingerprint: "420938f4-499cce7c1a1bcde583d1645c"
        summary: An extension cannot define a field that the interface already has.
      - id: implementers-have-added-fields
        level: must
        anchor: sec-Interface-Extensions.Type-Validation
        fingerprint: "3bf7a919-a40184c524091be58773671a"
        summary: Each implementation has the fields that an extension adds to its interface.
      - id: directive-not-repeated
        level: must
        anchor: sec-Interface-Extensions.Type-Validation
        fingerprint: "7fa24552-4c5dff1d1603c9f223e32016"
        summary: An extension cannot apply a directive that the interface already has, unless it is repeatable.
      - id: superset-of-interfaces
        level: must
        anchor: sec-Interface-Extensions.Type-Validation
        fingerprint: a5c8de3a-f44acb52129d1b77c69365db
        summary: With its extensions applied, an interface offers all that its own interfaces promise.
  - number: "3.8"
    title: Unions
    anchor: sec-Unions
    fingerprint: text:a05a88ca code:330a41fb
    requirements:
      - id: grammar-union-type-definition
        level: must
        kind: production
        anchor: UnionTypeDefinition
        fingerprint: aba96e93-1437c37abfea9abb694041ed
        summary: A union definition is a name with optional description, directives and members.
      - id: grammar-union-member-types
        level: must
        kind: production
        anchor: UnionMemberTypes
        fingerprint: b124b6b1-6583696c2cf3508970185560
        summary: Members follow an equals sign, joined by bars, with an optional leading one.
      - id: fields-need-fragments
        level: must
        fingerprint: "8c22d76c-453229a40510b2f6e7622756"
        summary: A field that an abstract type lacks is reached only through a typed fragment.
        same-as: "5.3.1/union-has-only-typename"
      - id: no-direct-fields
        level: must
        fingerprint: "6f0362c1-03d6e025918f74f70a4b64ac"
        summary: On a union itself, only __typename can be selected.
        same-as: "5.3.1/union-has-only-typename"
        note: Its "may" forbids rather than allows, so it is a must.
      - id: leading-bar-optional
        level: may
        fingerprint: "3674b96c-aa7607436dce64c47a736508"
        summary: A bar before the first member is allowed and means nothing.
      - id: concrete-type-determined
        level: should
        anchor: sec-Unions.Result-Coercion
        fingerprint: "33d3ead0-ae87cd4bf421919cab11f74d"
        summary: A value of union type is resolved to its object type.
      - id: has-unique-members
        level: must
        anchor: sec-Unions.Type-Validation
        fingerprint: "2f134b69-2bf5d19f7f0a9bb8aa15a7a9"
        summary: A union has at least one member, and names none twice.
      - id: members-are-objects
        level: must
        anchor: sec-Unions.Type-Validation
        fingerprint: "608ffb64-f5ad8be37ed119f4310841c9"
        summary: Only object types can be members of a union.
      - id: members-are-not-wrapped
        level: must
        anchor: sec-Unions.Type-Validation
        fingerprint: "722d5aaf-f9e543a73fd299247703a588"
        summary: A list or non-null type cannot be a member of a union.
      - id: never-an-input
        level: must
        summary: A union cannot be the type of an input.
        same-as: "3.4.2/algorithm-is-input-type"
  - number: "3.8.1"
    title: Union Extensions
    anchor: sec-Union-Extensions
    fingerprint: text:dbe2dce6
    requirements:
      - id: grammar-union-type-extension
        level: must
        kind: production
        anchor: UnionTypeExtension
        fingerprint: d73b59a0-4076015affe41ad3e50c430f
        summary: A union extension adds members, directives or both.
      - id: extends-defined-type
        level: must
        anchor: sec-Union-Extensions.Type-Validation
        fingerprint: cc9c8753-921ff362361d2f75b513dfcb
        summary: A union extension needs an existing union of that name.
      - id: members-are-objects
        level: must
        anchor: sec-Union-Extensions.Type-Validation
        fingerprint: "179b7073-f5ad8be37ed119f4310845cd"
        summary: An extension can add only object types to a union.
      - id: members-are-not-wrapped
        level: must
        anchor: sec-Union-Extensions.Type-Validation
        fingerprint: "722d5aaf-f9e543a73fd299247703a588"
        summary: An extension cannot add a list or non-null type to a union.
      - id: members-unique
        level: must
        anchor: sec-Union-Extensions.Type-Validation
        fingerprint: "35f47cb8-a1c75bf7770339a53914478d"
        summary: A union extension names each member once.
      - id: member-not-already-included
        level: must
        anchor: sec-Union-Extensions.Type-Validation
        fingerprint: "28a533cc-a3cdc3e77e1393f57b1327cc"
        summary: An extension cannot add a member that the union already has.
      - id: directive-not-repeated
        level: must
        anchor: sec-Union-Extensions.Type-Validation
        fingerprint: ce64be33-cc5d7f1d3603c3e2abc32086
        summary: An extension cannot apply a directive that the union already has, unless it is repeatable.
  - number: "3.9"
    title: Enums
    anchor: sec-Enums
    fingerprint: text:bc2eb5a8 code:a6910bac
    requirements:
      - id: grammar-enum-type-definition
        level: must
        kind: production
        anchor: EnumTypeDefinition
        fingerprint: "0e2a5181-0834735dde28da1a6744736c"
        summary: An enum definition is a name with optional description, directives and values.
      - id: grammar-enum-values-definition
        level: must
        kind: production
        anchor: EnumValuesDefinition
        fingerprint: "53fe2044-9483baba8727d2230664b463"
        summary: Braces hold one or more enum value definitions.
      - id: grammar-enum-value-definition
        level: must
        kind: production
        anchor: EnumValueDefinition
        fingerprint: "2873fa44-ca54d19456679adb08eb51cc"
        summary: An enum value definition is the value, with optional description and directives.
      - id: serialized-as-name
        level: may
        fingerprint: "2d18ebe3-5ce354f001b5f250c2dd6d3e"
        summary: An enum value can be written as a string that holds its name.
      - id: result-is-defined-value
        level: must
        anchor: sec-Enums.Result-Coercion
        fingerprint: "338719c6-08020fd2811b27f4a2803035"
        summary: An enum field yields only values that the enum defines.
      - id: impossible-result-is-error
        level: must
        anchor: sec-Enums.Result-Coercion
        fingerprint: "7e4936a3-097ea82d8a9e179472877cb2"
        summary: A result that stands for none of the enum's values is a field error.
      - id: string-literal-refused
        level: must
        anchor: sec-Enums.Input-Coercion
        fingerprint: c70576cd-1fac8829485a8b5caef27899
        summary: A quoted name is not an enum literal, and is a request error.
      - id: symbolic-transport-needs-symbols
        level: should
        anchor: sec-Enums.Input-Coercion
        fingerprint: d2ac3e12-b439cd1140b8593523db7d15
        summary: Where variables travel in a format that has symbols, only symbols stand for enum values.
        untestable: Variables reach a target as JSON, which has no symbols, so the condition never arises.
      - id: string-variable-names-value
        level: may
        anchor: sec-Enums.Input-Coercion
        fingerprint: "0132b5c8-0df6edb9c0354f64b7f7f7d7"
        summary: In a format without symbols, a string variable can name an enum value.
        note: The driver protocol sends enum values as strings, so the valid twins of refused variables rely on this.
      - id: has-unique-values
        level: must
        anchor: sec-Enums.Type-Validation
        fingerprint: "6d679be8-9e28f3f19a02dbd8b3e53f08"
        summary: An enum has at least one value, and defines none twice.
  - number: "3.9.1"
    title: Enum Extensions
    anchor: sec-Enum-Extensions
    fingerprint: text:50a71d9a
    requirements:
      - id: grammar-enum-type-extension
        level: must
        kind: production
        anchor: EnumTypeExtension
        fingerprint: c5973e91-083437fd56a480de7d06030e
        summary: An enum extension adds values, directives or both.
      - id: extends-defined-type
        level: must
        anchor: sec-Enum-Extensions.Type-Validation
        fingerprint: f85bf0ad-971f6a619611cb54b5234fca
        summary: An enum extension needs an existing enum of that name.
      - id: values-unique
        level: must
        anchor: sec-Enum-Extensions.Type-Validation
        fingerprint: c6f02e12-8edadb71be03d88cab234ece
        summary: An enum extension defines each value once.
      - id: value-not-already-defined
        level: must
        anchor: sec-Enum-Extensions.Type-Validation
        fingerprint: d437ed80-90ddca619e13d9d4eba32ede
        summary: An extension cannot define a value that the enum already has.
      - id: directive-not-repeated
        level: must
        anchor: sec-Enum-Extensions.Type-Validation
        fingerprint: "86d1fa24-c85d7f1d9603c1e02be32016"
        summary: An extension cannot apply a directive that the enum already has, unless it is repeatable.
  - number: "3.10"
    title: Input Objects
    anchor: sec-Input-Objects
    fingerprint: text:8f818236 code:0519962e tables:32341506
    requirements:
      - id: grammar-input-object-type-definition
        level: must
        kind: production
        anchor: InputObjectTypeDefinition
        fingerprint: "7d7a27fa-56354579fe6c723b8fc11b4f"
        summary: An input object definition is a name with optional description, directives and fields.
      - id: grammar-input-fields-definition
        level: must
        kind: production
        anchor: InputFieldsDefinition
        fingerprint: cabbd293-667e19545ba0675d358b5f61
        summary: Braces hold one or more input field definitions.
      - id: fields-can-take-arguments
        level: may
        fingerprint: "25c9e27c-39fda909a022d87a9e312578"
        summary: Arguments can steer what a field does.
      - id: no-unbroken-non-null-cycle
        level: must
        anchor: sec-Input-Objects.Circular-References
        fingerprint: dc0a090c-d0ff0d7982626b4596714c06
        summary: Input objects can be recursive, but not through required single fields alone.
        same-as: "3.10/cycle-has-a-break"
      - id: literal-or-map
        level: must
        anchor: sec-Input-Objects.Input-Coercion
        fingerprint: "00ffc0e2-d59cd30d6815b546ed78a4e5"
        summary: An input object takes an object literal or a map, and anything else is a request error.
      - id: no-unknown-entries
        level: must
        anchor: sec-Input-Objects.Input-Coercion
        fingerprint: "910a3166-0dce86833012e7e6bf60b3ef"
        summary: An entry that matches no input field is a request error.
      - id: omitted-field-takes-default
        level: should
        anchor: sec-Input-Objects.Input-Coercion
        fingerprint: "5dc142b5-042ee389c28f7b96f13727c5"
        summary: An input field that is left out gets its default.
      - id: missing-required-field-is-error
        level: should
        anchor: sec-Input-Objects.Input-Coercion
        fingerprint: "6fa14e7f-14976987d61fdbb2b333ade5"
        summary: Leaving out a non-null input field that has no default is an error.
      - id: variable-value-used
        level: must
        anchor: sec-Input-Objects.Input-Coercion
        fingerprint: "660047aa-3515ed2f4a4f7dd6f57b60cb"
        summary: An input field given as a variable gets that variable's value.
      - id: null-variable-in-non-null-field
        level: must
        anchor: sec-Input-Objects.Input-Coercion
        fingerprint: "367a8513-141569ac501fb9f4f49339fa"
        summary: A null variable in a non-null input field is an error.
        note: This section calls for a field error and 3.12 for a request error, so either is accepted.
      - id: variable-default-used
        level: should
        anchor: sec-Input-Objects.Input-Coercion
        fingerprint: "3d7629ac-147e6104e93bf81663710184"
        summary: An input field given as a variable without a value gets the variable's default.
      - id: field-default-used-for-variable
        level: should
        anchor: sec-Input-Objects.Input-Coercion
        fingerprint: "6abcbb50-143d41c5c88b7916bb35079f"
        summary: If that variable has no default either, the input field gets its own.
      - id: has-fields
        level: must
        anchor: sec-Input-Objects.Type-Validation
        fingerprint: e064e681-fe20d165dac79bdbfb613741
        summary: An input object without fields is invalid.
      - id: field-names-unique
        level: must
        anchor: sec-Input-Objects.Type-Validation
        fingerprint: "03ae174b-23377627f22d81d3eb6baeff"
        summary: An input object defines each field name once.
      - id: field-name-not-reserved
        level: must
        anchor: sec-Input-Objects.Type-Validation
        fingerprint: "74414dfc-83b6aa6b9cad8191ab437c29"
        summary: A leading double underscore is off limits for input fields.
        same-as: "2.1.9/reserved-names"
      - id: field-has-input-type
        level: must
        anchor: sec-Input-Objects.Type-Validation
        fingerprint: "6f75cb17-0d16c0d7b010acb0af017d75"
        summary: An input field has an input type.
      - id: cycle-has-a-break
        level: must
        anchor: sec-Input-Objects.Type-Validation
        fingerprint: df6b306f-e51785ae900fbff5f5503f6d
        summary: Each cycle of input objects passes through a nullable field or a list.
      - id: never-a-result
        level: must
        summary: An input object cannot be the type of a result.
        same-as: "3.4.2/algorithm-is-output-type"
      - id: entry-for-each-value
        level: must
        summary: The coerced map has an entry for each field that has a value, and no other.
      - id: omitted-optional-field-has-no-entry
        level: must
        summary: An optional field that is left out and has no default gets no entry.
      - id: null-differs-from-omitted
        level: must
        summary: A nullable field that is given null gets an entry with null, unlike one that is left out.
      - id: entry-is-coerced-by-its-field
        level: must
        summary: The value given for a field is coerced by the type of that field.
  - number: "3.10.1"
    title: Input Object Extensions
    anchor: sec-Input-Object-Extensions
    fingerprint: text:3b0a08c1
    requirements:
      - id: grammar-input-object-type-extension
        level: must
        kind: production
        anchor: InputObjectTypeExtension
        fingerprint: "1057107d-04353158de2d3172b780534d"
        summary: An input object extension adds fields, directives or both.
      - id: extends-defined-type
        level: must
        anchor: sec-Input-Object-Extensions.Type-Validation
        fingerprint: "194879ec-940ff262561d2d76f523d7eb"
        summary: An input object extension needs an existing input object of that name.
      - id: field-names-unique
        level: must
        anchor: sec-Input-Object-Extensions.Type-Validation
        fingerprint: "54cfa219-bd845a279a2519efe3212ad7"
        summary: An input object extension defines each field name once.
      - id: field-not-already-defined
        level: must
        anchor: sec-Input-Object-Extensions.Type-Validation
        fingerprint: b95d3131-048cc2e55a0791f7e3232ede
        summary: An extension cannot define a field that the input object already has.
      - id: directive-not-repeated
        level: must
        anchor: sec-Input-Object-Extensions.Type-Validation
        fingerprint: "57981ee1-cc0c7f1d1603c1e2ebe32102"
        summary: An extension cannot apply a directive that the input object already has, unless it is repeatable.
  - number: "3.11"
    title: List
    anchor: sec-List
    fingerprint: text:f6d85614 tables:902ee6d3
    requirements:
      - id: result-is-ordered-list
        level: must
        anchor: sec-List.Result-Coercion
        fingerprint: "88bd0a08-30740a17531b4bc4f93071bb"
        summary: A list field yields a list, with its items in order.
      - id: items-coerced
        level: must
        anchor: sec-List.Result-Coercion
        fingerprint: "5e16da2e-61d041c4321b09445fe2b69c"
        summary: Result coercion applies to every item.
      - id: impossible-result-is-error
        level: must
        anchor: sec-List.Result-Coercion
        fingerprint: "373e6159-0b5cea2dc89e17f472d760a2"
        summary: A result that cannot be made into the list is a field error.
      - id: non-list-result-fails
        level: should
        anchor: sec-List.Result-Coercion
        fingerprint: "9d4a35b7-52ff7ba7dadef23542c06c0e"
        summary: A single value from a resolver is an error, not a list of one.
      - id: nullable-item-error-nulls-item
        level: must
        anchor: sec-List.Result-Coercion
        fingerprint: b532f28e-e4c0649674530837d2f4ae24
        summary: A failed nullable item becomes null, with an error, and the other items stay.
      - id: non-null-item-error-fails-list
        level: must
        anchor: sec-List.Result-Coercion
        fingerprint: "61696ee7-6405e986f10909266ef62454"
        summary: A failed non-null item takes the whole list with it.
        same-as: "6.4.4/null-item-nulls-the-list"
      - id: single-input-wrapped-at-each-depth
        level: must
        anchor: sec-List.Input-Coercion
        fingerprint: "596f8a36-d5d0e78113182ad7fee2652c"
        summary: A single input value is wrapped in a list, once for each level of nesting.
        note: The wrapping is stated as fact; the "may" belongs to an aside. The table refuses a flat list for a nested one, which the text accepts, so that is not tested.
      - id: input-items-fit
        level: must
        summary: A list is accepted as input only if its item type accepts each item.
  - number: "3.12"
    title: Non-Null
    anchor: sec-Non-Null
    fingerprint: text:77c34985 code:168c8059
    requirements:
      - id: fields-always-optional
        level: may
        anchor: sec-Non-Null.Nullable-vs-Optional
        fingerprint: b44b2a86-e0d37421629a4c3d4121e0d6
        summary: A selection can leave out any field, non-null ones too.
      - id: inputs-optional-by-default
        level: may
        anchor: sec-Non-Null.Nullable-vs-Optional
        fingerprint: "79a43315-48139f1bc2904656b1526f8f"
        summary: An input of nullable type can be left out.
      - id: nullable-means-optional
        level: may
        anchor: sec-Non-Null.Nullable-vs-Optional
        fingerprint: f9222c79-d2d41945d1dc5e769f93cc10
        summary: For inputs, nullability also decides whether a value has to be given.
      - id: wrapped-result-coerced
        level: should
        anchor: sec-Non-Null.Result-Coercion
        fingerprint: "48c22407-24d34ba7f401fbb30b91281f"
        summary: A non-null result is coerced by the type inside the wrapper.
      - id: null-result-is-error
        level: must
        anchor: sec-Non-Null.Result-Coercion
        fingerprint: "0b3c035c-29a6ef9e741bda65fbb6273b"
        summary: A non-null position whose result comes out as null is a field error.
        same-as: "6.4.4/null-at-non-null-is-an-error"
      - id: missing-or-null-input-is-error
        level: must
        anchor: sec-Non-Null.Input-Coercion
        fingerprint: d3512f93-2d8269a34c8b854ff766ab4d
        summary: A non-null input that is absent or null, as a literal or a variable, is a request error.
        note: For null in a nullable variable with a default, 6.4.1 calls for a field error instead, so either is accepted there.
      - id: no-double-non-null
        level: must
        anchor: sec-Non-Null.Type-Validation
        fingerprint: f01983b8-d6cd2ba7fbd7c3c1e6ba3d8f
        summary: Non-null cannot be applied twice in a row.
      - id: other-result-is-kept
        level: must
        summary: A result that is not null passes through the non-null wrapper as it is.
      - id: other-input-coerced-by-wrapped-type
        level: must
        summary: Input that is not null is coerced by the type inside the wrapper.
      - id: no-nullable-variable
        level: must
        summary: A nullable variable cannot be given to a non-null argument.
        same-as: "5.8.5/nullability-is-respected"
  - number: "3.12.1"
    title: Combining List and Non-Null
    anchor: sec-Combining-List-and-Non-Null
    fingerprint: text:de267424 tables:8e68b80f
    requirements:
      - id: rules-apply-at-each-depth
        level: must
        summary: The coercion rules of lists and of non-null types hold at every depth of their nesting.
  - number: "3.13"
    title: Directives
    anchor: sec-Type-System.Directives
    fingerprint: text:06a457fe code:bf18056a
    requirements:
      - id: grammar-directive-definition
        level: must
        kind: production
        anchor: DirectiveDefinition
        fingerprint: "404f9e5f-0ef05e51f7dd9209ed6bc500"
        summary: A directive definition is a name and its locations, with optional description, arguments and repeatable.
      - id: grammar-directive-locations
        level: must
        kind: production
        anchor: DirectiveLocations
        fingerprint: "24dec8c8-35375a73475d3fd6f94fee1f"
        summary: Locations are joined by bars, with an optional leading one.
      - id: grammar-directive-location
        level: must
        kind: production
        anchor: DirectiveLocation
        fingerprint: "59cb5ef0-3485c5f2220e9863bf8c6a0a"
        summary: A location belongs to requests or to the type system.
      - id: grammar-executable-directive-location
        level: must
        kind: production
        anchor: ExecutableDirectiveLocation
        fingerprint: c8d68143-ba3f5584b55973733118b349
        summary: Lists the eight places in a request that can carry a directive.
      - id: grammar-type-system-directive-location
        level: must
        kind: production
        anchor: TypeSystemDirectiveLocation
        fingerprint: "26f471c7-24084d6ef409cb34cba9dc59"
        summary: Lists the eleven places in a schema that can carry a directive.
      - id: directives-change-evaluation
        level: may
        fingerprint: "8eb1faeb-235f611902ac1e973001e5cc"
        summary: A directive marks part of a document for different treatment.
        note: Its "should" describes a use and asks nothing of an implementation.
      - id: skip-and-include-provided
        level: should
        anchor: sec-Type-System.Directives.Built-in-Directives
        fingerprint: "5ed43c5c-045d5704d33f10d58223e1e7"
        summary: Requests can use @skip and @include without the schema defining them.
      - id: deprecated-provided
        level: must
        anchor: sec-Type-System.Directives.Built-in-Directives
        fingerprint: "8daaf34d-477c4855d23943e7e4131e2b"
        summary: Schema text can use @deprecated without defining it.
      - id: specified-by-provided
        level: should
        anchor: sec-Type-System.Directives.Built-in-Directives
        fingerprint: ea655c88-675e0a56d13df3eff401696f
        summary: Schema text can use @specifiedBy without defining it.
      - id: built-ins-may-be-omitted
        level: may
        anchor: sec-Type-System.Directives.Built-in-Directives
        fingerprint: "03778b37-6a7bc455b1ad22fef4514e41"
        summary: Schema text can spell out the built-in directives or leave them out.
      - id: introspection-lists-all-directives
        level: must
        anchor: sec-Type-System.Directives.Built-in-Directives
        fingerprint: "3d000bc1-2558d17d5dc513f7a260ea08"
        summary: Introspection lists built-in and custom directives alike.
        same-as: "4.2.1/directives-lists-all-directives"
      - id: custom-directives-allowed
        level: may
        anchor: custom-directive
        fingerprint: d859a053-06664e608010dedd8965bb95
        summary: A service or a tool can define directives of its own.
      - id: used-only-where-declared
        level: must
        anchor: sec-Type-System.Directives.Custom-Directives
        fingerprint: "0d6adec9-f065a1e3a02799f4ebc26a99"
        summary: A directive stands only at a location that its definition lists.
      - id: leading-bar-optional
        level: may
        anchor: sec-Type-System.Directives.Custom-Directives
        fingerprint: ba2d8bbf-aa74064155af06cc5a73654d
        summary: A bar before the first location is allowed and means nothing.
      - id: can-be-repeatable
        level: may
        anchor: sec-Type-System.Directives.Custom-Directives
        fingerprint: "90acbc1e-eaea75635221c96de8235eda"
        summary: The key word repeatable lets a directive stand more than once in one place.
      - id: repeated-with-other-arguments
        level: may
        anchor: sec-Type-System.Directives.Custom-Directives
        fingerprint: "66f09746-c937e3030608e3f875400f0f"
        summary: A repeatable directive can recur in one place with different arguments, also through an extension.
        note: Its "should" describes a use and asks nothing of an implementation.
      - id: no-self-reference
        level: must
        anchor: sec-Type-System.Directives.Custom-Directives
        fingerprint: "6b20914c-0ed523f7b0dd7a1ccb4a24df"
        summary: A directive's definition never leads back to that directive.
      - id: no-direct-self-reference
        level: must
        anchor: sec-Type-System.Directives.Validation
        fingerprint: b3f56188-b58702b5e189a24a83a173da
        summary: A directive cannot stand on its own arguments.
        same-as: "3.13/no-self-reference"
      - id: no-indirect-self-reference
        level: must
        anchor: sec-Type-System.Directives.Validation
        fingerprint: "569781ae-e106420db18c03ca8390e75e"
        summary: A directive cannot stand on any type or directive that its arguments lead to.
        same-as: "3.13/no-self-reference"
      - id: name-not-reserved
        level: must
        anchor: sec-Type-System.Directives.Validation
        fingerprint: "36e0e8b8-83f68aeb9ca98381a3417c2c"
        summary: A leading double underscore is off limits for a directive's name.
        same-as: "2.1.9/reserved-names"
      - id: argument-name-not-reserved
        level: must
        anchor: sec-Type-System.Directives.Validation
        fingerprint: "15c81041-a3f6aaeb98a883c5a3437c2c"
        summary: A leading double underscore is off limits for a directive's arguments.
        same-as: "2.1.9/reserved-names"
      - id: argument-has-input-type
        level: must
        anchor: sec-Type-System.Directives.Validation
        fingerprint: "8dfa095e-fc56b2f2b158a5e5a7027d50"
        summary: A directive's argument has an input type.
      - id: has-a-location
        level: must
        summary: A directive without a location is invalid.
        same-as: "3.13/grammar-directive-locations"
  - number: "3.13.1"
    title: "@skip"
    anchor: sec--skip
    fingerprint: text:3e46496a code:db98cf19
    requirements:
      - id: on-fields-and-fragments
        level: may
        fingerprint: d5928334-9362f92fd505527be1e5ebce
        summary: A field, spread or inline fragment can carry @skip, which drops it when the condition is true.
      - id: excludes-when-true
        level: must
        summary: A selection with @skip is left out just when its condition is true.
  - number: "3.13.2"
    title: "@include"
    anchor: sec--include
    fingerprint: text:8f0ecf8d code:add12f19
    requirements:
      - id: on-fields-and-fragments
        level: may
        fingerprint: "235f4b2f-4372fb2dd70552fbe1e5ebce"
        summary: A field, spread or inline fragment can carry @include, which drops it when the condition is false.
      - id: includes-only-when-true
        level: must
        summary: A selection with @include is kept just when its condition is true.
  - number: "3.13.3"
    title: "@deprecated"
    anchor: sec--deprecated
    fingerprint: text:4f4c965f code:fe1dbd2c
    requirements:
      - id: marks-with-a-reason
        level: must
        summary: The directive deprecates a field or an enum value, and gives a reason.
  - number: "3.13.4"
    title: "@specifiedBy"
    anchor: sec--specifiedBy
    fingerprint: text:8836d4c4 code:19ae2bed
    note: Providing this directive is only a "should" (3.13). For a target without it, the tests here are blocked.
    requirements:
      - id: url-leads-to-specification
        level: should
        fingerprint: f7a82fb6-10eb02c09410d8f64b5100cc
        summary: The directive's URL leads to a document on the scalar that people can read.
        untestable: It binds the author of a schema and concerns a page on the web; the implementation only passes the URL on.
      - id: not-on-built-in-scalars
        level: must
        fingerprint: f894cabf-0358822f898ebc6ab242e508
        summary: Only custom scalars can carry @specifiedBy.
  - number: "4"
    title: Introspection
    anchor: sec-Introspection
    fingerprint: text:5326a4d2 code:2ac5f5b0
    requirements:
      - id: names-are-reserved
        level: must
        anchor: sec-Introspection.Reserved-Names
        fingerprint: "30104a80-08f78cfddd0963c0f2456788"
        summary: A double underscore at the start of a name is kept for introspection.
        same-as: "2.1.9/reserved-names"
  - number: "4.1"
    title: Type Name Introspection
    anchor: sec-Type-Name-Introspection
    fingerprint: text:9b198890
    requirements:
      - id: typename-is-concrete-type
        level: must
        summary: On an object, an interface or a union, __typename gives the name of the object type at hand.
      - id: not-at-subscription-root
        level: must
        summary: The root of a subscription is the one place where __typename cannot be selected.
        same-as: "5.2.3.1/root-field-is-not-introspection"
      - id: typename-is-implicit
        level: must
        summary: No type lists __typename among its fields.
  - number: "4.2"
    title: Schema Introspection
    anchor: sec-Schema-Introspection
    fingerprint: text:acdda1f4 code:ef2adbb2
    note: For a name that no type has, __type must give null, with or without an error. What later editions add to the introspection types is allowed as added functionality.
    requirements:
      - id: description-may-be-markdown
        level: may
        anchor: sec-Schema-Introspection.First-Class-Documentation
        fingerprint: "3ee3a328-11f0a9b4d37f0374807965a8"
        summary: Descriptions can carry CommonMark.
      - id: tools-render-commonmark
        level: should
        anchor: sec-Schema-Introspection.First-Class-Documentation
        fingerprint: e68639f2-a9eeb014b5b9cfe580e3f7f6
        summary: Viewers of descriptions ought to render them as CommonMark.
        untestable: Addresses tools that display descriptions to people; a GraphQL implementation displays nothing.
      - id: tools-discourage-deprecated
        level: should
        anchor: sec-Schema-Introspection.Deprecation
        fingerprint: "2e9f66a9-2b39c372cb037f77e3326efd"
        summary: Tools ought to hide deprecated members or warn about them.
        untestable: Addresses the user interface of tools that consume introspection, which no request to an implementation reveals.
      - id: meta-fields-on-query-root
        level: must
        summary: The query root type offers __schema and __type, and no other type does.
      - id: meta-fields-are-implicit
        level: must
        summary: The query root type does not list __schema and __type among its fields.
      - id: introspection-schema
        level: must
        summary: The introspection types have the fields, arguments and values that the spec defines.
  - number: "4.2.1"
    title: The __Schema Type
    anchor: sec-The-__Schema-Type
    fingerprint: text:64232e5f
    requirements:
      - id: schema-description
        level: may
        fingerprint: "0b2ea4a2-ddf3b08a61f79af0d0573dad"
        summary: The schema's description is text or null.
      - id: types-lists-all-named-types
        level: must
        fingerprint: "249f8293-ec4054123a4789f6a062ac98"
        summary: types has every named type of the schema.
      - id: reachable-types-are-listed
        level: must
        fingerprint: "306a9527-8f7845a278c0c393eb5217b2"
        summary: No type that introspection can reach is missing from types.
      - id: directives-lists-all-directives
        level: must
        fingerprint: f52ddf7d-b4504d4a1ed71966a460cfd8
        summary: directives has every directive on offer, built in or custom.
      - id: root-types
        level: must
        summary: The three root types are reported, with null for a kind of operation that is not supported.
  - number: "4.2.2"
    title: The __Type Type
    anchor: sec-The-__Type-Type
    fingerprint: text:7d09fc76 code:506150e3
    requirements:
      - id: wrappers-nest
        level: may
        fingerprint: "692bab25-1562af65b4758b37b8a71315"
        summary: Wrapping types can wrap each other, down to a named type.
      - id: custom-scalar-url
        level: may
        anchor: sec-The-__Type-Type.Scalar
        fingerprint: e2f5fdd3-b1e337a7562438b18421f9aa
        summary: A custom scalar can point to its own specification.
      - id: scalar-kind
        level: must
        anchor: sec-The-__Type-Type.Scalar
        fingerprint: e52caac0-5452382b070f0d710ea8de0c
        summary: A scalar reports the kind SCALAR.
      - id: scalar-name
        level: must
        anchor: sec-The-__Type-Type.Scalar
        fingerprint: "1199c59a-5cf23c0e215fba22e2314c89"
        summary: A scalar reports its name.
      - id: scalar-description
        level: may
        anchor: sec-The-__Type-Type.Scalar
        fingerprint: "0b2ea4a2-ddf3b08a61f79af0d0573dad"
        summary: A scalar's description is text or null.
      - id: scalar-specified-by-url
        level: must
        anchor: sec-The-__Type-Type.Scalar
        fingerprint: "901e712b-35f114c805961ba02ef5aa8d"
        summary: Only a custom scalar can have a specifiedByURL.
        same-as: "3.5/built-ins-have-no-specification-url"
      - id: scalar-others-null
        level: must
        anchor: sec-The-__Type-Type.Scalar
        fingerprint: b9f46d78-34de6d3680521371a1a06f53
        summary: Fields that do not apply to a scalar are null.
      - id: object-kind
        level: must
        anchor: sec-The-__Type-Type.Object
        fingerprint: "74ff89e6-5450b80d454f05754f3cde89"
        summary: An object type reports the kind OBJECT.
      - id: object-name
        level: must
        anchor: sec-The-__Type-Type.Object
        fingerprint: "1199c59a-5cf23c0e215fba22e2314c89"
        summary: An object type reports its name.
      - id: object-description
        level: may
        anchor: sec-The-__Type-Type.Object
        fingerprint: "0b2ea4a2-ddf3b08a61f79af0d0573dad"
        summary: An object type's description is text or null.
      - id: object-fields
        level: must
        anchor: sec-The-__Type-Type.Object
        fingerprint: "13feee7e-1cd28a0a13d258e7a620a612"
        summary: An object type lists its fields, the deprecated ones only on request.
      - id: object-interfaces
        level: must
        anchor: sec-The-__Type-Type.Object
        fingerprint: a23386aa-84160bb591db6be3a1187a40
        summary: An object type lists its interfaces; with none, the list is empty.
      - id: object-others-null
        level: must
        anchor: sec-The-__Type-Type.Object
        fingerprint: b9f46d78-34de6d3680521371a1a06f53
        summary: Fields that do not apply to an object type are null.
      - id: union-kind
        level: must
        anchor: sec-The-__Type-Type.Union
        fingerprint: "8660c2e7-d456b92d360a67710e9c968d"
        summary: A union reports the kind UNION.
      - id: union-name
        level: must
        anchor: sec-The-__Type-Type.Union
        fingerprint: "1199c59a-5cf23c0e215fba22e2314c89"
        summary: A union reports its name.
      - id: union-description
        level: may
        anchor: sec-The-__Type-Type.Union
        fingerprint: "0b2ea4a2-ddf3b08a61f79af0d0573dad"
        summary: A union's description is text or null.
      - id: union-possible-types
        level: must
        anchor: sec-The-__Type-Type.Union
        fingerprint: "457c44d0-45a6e935ad563a06b525fd88"
        summary: A union's possibleTypes are its member object types.
      - id: union-others-null
        level: must
        anchor: sec-The-__Type-Type.Union
        fingerprint: b9f46d78-34de6d3680521371a1a06f53
        summary: Fields that do not apply to a union are null.
      - id: implementation-has-fields
        level: must
        anchor: sec-The-__Type-Type.Interface
        fingerprint: b1de3c9f-4764dec0509f31d507f86030
        summary: An implementation has each field of its interface, with a covariant type.
        note: It asks for equal types, while 3.6 allows a subtype. Only what both ask for is tested.
      - id: interface-kind
        level: must
        anchor: sec-The-__Type-Type.Interface
        fingerprint: "2f2b4945-5c58300f574f05614e98de89"
        summary: An interface reports the kind INTERFACE.
      - id: interface-name
        level: must
        anchor: sec-The-__Type-Type.Interface
        fingerprint: "1199c59a-5cf23c0e215fba22e2314c89"
        summary: An interface reports its name.
      - id: interface-description
        level: may
        anchor: sec-The-__Type-Type.Interface
        fingerprint: "0b2ea4a2-ddf3b08a61f79af0d0573dad"
        summary: An interface's description is text or null.
      - id: interface-fields
        level: must
        anchor: sec-The-__Type-Type.Interface
        fingerprint: d9c83cc8-7c1806a2115f8247a230bf16
        summary: An interface lists its fields, the deprecated ones only on request.
      - id: interface-interfaces
        level: must
        anchor: sec-The-__Type-Type.Interface
        fingerprint: a23386aa-84160bb591db6be3a1187a40
        summary: An interface lists the interfaces above it; with none, the list is empty.
      - id: interface-possible-types
        level: must
        anchor: sec-The-__Type-Type.Interface
        fingerprint: "834b6f1d-45a6e935ad563a06b525fd88"
        summary: An interface's possibleTypes are its implementing object types, and no interfaces.
      - id: interface-others-null
        level: must
        anchor: sec-The-__Type-Type.Interface
        fingerprint: b9f46d78-34de6d3680521371a1a06f53
        summary: Fields that do not apply to an interface are null.
      - id: enum-kind
        level: must
        anchor: sec-The-__Type-Type.Enum
        fingerprint: "531de760-545ab92dc60e45744fb8d684"
        summary: An enum reports the kind ENUM.
      - id: enum-name
        level: must
        anchor: sec-The-__Type-Type.Enum
        fingerprint: "1199c59a-5cf23c0e215fba22e2314c89"
        summary: An enum reports its name.
      - id: enum-description
        level: may
        anchor: sec-The-__Type-Type.Enum
        fingerprint: "0b2ea4a2-ddf3b08a61f79af0d0573dad"
        summary: An enum's description is text or null.
      - id: enum-values
        level: must
        anchor: sec-The-__Type-Type.Enum
        fingerprint: c043a222-151c1634525fc876e8615f1d
        summary: An enum lists its values.
      - id: enum-values-unique
        level: must
        anchor: sec-The-__Type-Type.Enum
        fingerprint: "9bc3092d-8792780781663b35ab9b9f43"
        summary: The list has one value or more, none twice, and deprecated ones only on request.
      - id: enum-others-null
        level: must
        anchor: sec-The-__Type-Type.Enum
        fingerprint: b9f46d78-34de6d3680521371a1a06f53
        summary: Fields that do not apply to an enum are null.
      - id: input-kind
        level: must
        anchor: sec-The-__Type-Type.Input-Object
        fingerprint: "54a3966a-1472a825464f0170cf3cdea1"
        summary: An input object reports the kind INPUT_OBJECT.
      - id: input-name
        level: must
        anchor: sec-The-__Type-Type.Input-Object
        fingerprint: "1199c59a-5cf23c0e215fba22e2314c89"
        summary: An input object reports its name.
      - id: input-description
        level: may
        anchor: sec-The-__Type-Type.Input-Object
        fingerprint: "0b2ea4a2-ddf3b08a61f79af0d0573dad"
        summary: An input object's description is text or null.
      - id: input-fields
        level: must
        anchor: sec-The-__Type-Type.Input-Object
        fingerprint: "4a384d77-f58a90a0184da8c7ab717b39"
        summary: An input object lists its fields.
      - id: input-others-null
        level: must
        anchor: sec-The-__Type-Type.Input-Object
        fingerprint: b9f46d78-34de6d3680521371a1a06f53
        summary: Fields that do not apply to an input object are null.
      - id: list-of-wrapper
        level: may
        anchor: sec-The-__Type-Type.List
        fingerprint: "0d09d0e0-f17d9da7977d88bf3b57b4ad"
        summary: The items of a list can be lists or non-null.
      - id: list-kind
        level: must
        anchor: sec-The-__Type-Type.List
        fingerprint: c977f6f7-f452b82f074f85755ebcfc89
        summary: A list reports the kind LIST.
      - id: list-of-type
        level: must
        anchor: sec-The-__Type-Type.List
        fingerprint: "645df34b-43d41c1bbf12c000a9843e80"
        summary: A list's ofType is its item type, of whatever kind.
      - id: list-others-null
        level: must
        anchor: sec-The-__Type-Type.List
        fingerprint: b9f46d78-34de6d3680521371a1a06f53
        summary: A list has nothing but a kind and an ofType.
      - id: non-null-of-list
        level: may
        anchor: sec-The-__Type-Type.Non-Null
        fingerprint: "093d7bb4-f5759d879279dabf3f53b3e5"
        summary: A non-null type can wrap a list.
      - id: no-doubled-non-null
        level: must
        anchor: sec-The-__Type-Type.Non-Null
        fingerprint: "21869ca3-969bdba610497b376a70a549"
        summary: One non-null wrapper never sits directly in another.
      - id: non-null-kind
        level: must
        anchor: sec-The-__Type-Type.Non-Null
        fingerprint: e215b77f-d4d2b92947d727714ef0be8d
        summary: A non-null type reports the kind NON_NULL.
      - id: non-null-of-type
        level: must
        anchor: sec-The-__Type-Type.Non-Null
        fingerprint: "9d143532-46941d1bfeb28218af903e10"
        summary: A non-null type's ofType is the nullable type inside it.
      - id: non-null-others-null
        level: must
        anchor: sec-The-__Type-Type.Non-Null
        fingerprint: b9f46d78-34de6d3680521371a1a06f53
        summary: A non-null type has nothing but a kind and an ofType.
  - number: "4.2.3"
    title: The __Field Type
    anchor: sec-The-__Field-Type
    fingerprint: text:383e3e94
    requirements:
      - id: field-name
        level: must
        fingerprint: "1199c59a-5cf23c0e215fba22e2314c89"
        summary: A field reports its name.
      - id: field-description
        level: may
        fingerprint: "0b2ea4a2-ddf3b08a61f79af0d0573dad"
        summary: A field's description is text or null.
      - id: field-type
        level: must
        fingerprint: d50d47a8-d85518be958710b0e7222d61
        summary: A field reports its result type.
      - id: field-is-deprecated
        level: must
        fingerprint: c1e42b03-b36e0a656d3e19b4d483364f
        summary: isDeprecated flags deprecated fields and no others.
        note: The "should" in this sentence describes what deprecation means. The value to return is stated without any choice.
      - id: field-args
        level: must
        summary: A field lists its arguments.
      - id: field-deprecation-reason
        level: must
        summary: A deprecated field reports its reason, and any other null.
  - number: "4.2.4"
    title: The __InputValue Type
    anchor: sec-The-__InputValue-Type
    fingerprint: text:0ec633ab
    requirements:
      - id: input-value-name
        level: must
        fingerprint: "1199c59a-5cf23c0e215fba22e2314c89"
        summary: An argument or input field reports its name.
      - id: input-value-description
        level: may
        fingerprint: "0b2ea4a2-ddf3b08a61f79af0d0573dad"
        summary: The description of an argument or input field is text or null.
      - id: input-value-type
        level: must
        fingerprint: "3d7d6ba4-1645a0b2529789faf7122de3"
        summary: An argument or input field reports the type that it takes.
      - id: default-value-is-graphql
        level: may
        fingerprint: "48026675-4fd1b1234897c966a36d09a1"
        summary: A default, where it is reported, is written as a GraphQL literal.
        note: No layout is fixed, so a reported default is sent back as a literal and judged by the value that it yields. Null is accepted too.
      - id: no-default-is-null
        level: must
        summary: An input value without a default reports null as its defaultValue.
  - number: "4.2.5"
    title: The __EnumValue Type
    anchor: sec-The-__EnumValue-Type
    fingerprint: text:39e9449c
    requirements:
      - id: enum-value-name
        level: must
        fingerprint: "1199c59a-5cf23c0e215fba22e2314c89"
        summary: An enum value reports its name.
      - id: enum-value-description
        level: may
        fingerprint: "0b2ea4a2-ddf3b08a61f79af0d0573dad"
        summary: An enum value's description is text or null.
      - id: enum-value-is-deprecated
        level: must
        fingerprint: "73d494cc-f16e4b496c3e19b4d583364f"
        summary: isDeprecated flags deprecated enum values and no others.
        note: The "should" in this sentence describes what deprecation means. The value to return is stated without any choice.
      - id: enum-value-deprecation-reason
        level: must
        summary: A deprecated enum value reports its reason, and any other null.
  - number: "4.2.6"
    title: The __Directive Type
    anchor: sec-The-__Directive-Type
    fingerprint: text:f84fd1a5
    requirements:
      - id: directive-only-where-supported
        level: must
        fingerprint: "63ae2cdf-0bf411db47c56e5da9514289"
        summary: A directive is usable only at the locations that it declares.
        same-as: "5.7.2/directive-location-is-allowed"
      - id: directive-name
        level: must
        fingerprint: "1199c59a-5cf23c0e215fba22e2314c89"
        summary: A directive reports its name.
      - id: directive-description
        level: may
        fingerprint: "0b2ea4a2-ddf3b08a61f79af0d0573dad"
        summary: A directive's description is text or null.
      - id: directive-locations
        level: must
        fingerprint: "81dfffa5-db21c67b36b5dba8b8d163da"
        summary: locations says where the directive can be put.
        note: The "may" in this sentence is about where a directive can stand. The list to return is stated without any choice.
      - id: directive-is-repeatable
        level: must
        fingerprint: "4d386742-976aa66d0559fb2da5810e58"
        summary: isRepeatable tells repeatable directives from the others.
      - id: all-locations-listed
        level: must
        summary: The enum __DirectiveLocation has every location.
      - id: directive-args
        level: must
        summary: A directive lists its arguments.
  - number: "5"
    title: Validation
    anchor: sec-Validation
    fingerprint: text:bb0657a2 code:c6cfd1aa
    requirements:
      - id: execute-only-valid-requests
        level: should
        fingerprint: f92d76b6-134dbf0388a14776a091fe03
        summary: A request that fails validation ought not to run.
        same-as: "6.1.1/only-valid-requests-execute"
      - id: may-skip-known-valid
        level: may
        fingerprint: "679b1eaf-792f2035912731c63273a641"
        summary: Validation can be skipped for a request that has already passed it unchanged.
      - id: tools-report-errors
        level: should
        fingerprint: f50b9827-83ae8003803fb29d6462e6dc
        summary: Tools ought to tell their users about validation errors.
      - id: may-run-once-valid
        level: may
        anchor: sec-Validation.Type-system-evolution
        fingerprint: "8d12b271-026a88a7237735583fd18540"
        summary: A service can keep running a request that was valid under an earlier schema.
        untestable: Needs a service whose schema changes between two requests, and allows either behaviour.
  - number: "5.1"
    title: Documents
    anchor: sec-Documents
    fingerprint: empty
  - number: "5.1.1"
    title: Executable Definitions
    anchor: sec-Executable-Definitions
    fingerprint: text:94306d45 code:861bee34
    requirements:
      - id: only-executable-definitions
        level: must
        anchor: sec-Executable-Definitions.Formal-Specification
        fingerprint: d0493cc5-9b8fc7bd09532b04a3d0e1cc
        summary: A document to execute holds nothing but operations and fragments.
      - id: other-documents-may-define-types
        level: may
        anchor: sec-Executable-Definitions.Explanatory-Text
        fingerprint: "1d94e822-05e0f7b1027baddd73a0cd8b"
        summary: Type system definitions are fine in documents that are not for execution.
  - number: "5.2"
    title: Operations
    anchor: sec-Validation.Operations
    fingerprint: empty
  - number: "5.2.1"
    title: Named Operation Definitions
    anchor: sec-Named-Operation-Definitions
    fingerprint: empty
  - number: "5.2.1.1"
    title: Operation Name Uniqueness
    anchor: sec-Operation-Name-Uniqueness
    fingerprint: text:948193eb code:92822c12
    requirements:
      - id: operation-name-is-unique
        level: must
        anchor: sec-Operation-Name-Uniqueness.Formal-Specification
        fingerprint: "4c67f329-14e783f7f00b0b57e3e0031b"
        summary: No two operations of a document have one name.
      - id: name-identifies-operation
        level: must
        anchor: sec-Operation-Name-Uniqueness.Explanatory-Text
        fingerprint: "26bafc8d-8132c994d5088c81b380c61a"
        summary: A name picks out one operation, whatever the operations' kinds.
        same-as: "5.2.1.1/operation-name-is-unique"
  - number: "5.2.2"
    title: Anonymous Operation Definitions
    anchor: sec-Anonymous-Operation-Definitions
    fingerprint: empty
  - number: "5.2.2.1"
    title: Lone Anonymous Operation
    anchor: sec-Lone-Anonymous-Operation
    fingerprint: text:c1af2987 code:87145a53
    requirements:
      - id: anonymous-operation-is-alone
        level: must
        anchor: sec-Lone-Anonymous-Operation.Formal-Specification
        fingerprint: "72e88a0a-c187e1d4040e3e77f11ac645"
        summary: An operation without a name is the only one in its document.
  - number: "5.2.3"
    title: Subscription Operation Definitions
    anchor: sec-Subscription-Operation-Definitions
    fingerprint: empty
  - number: "5.2.3.1"
    title: Single root field
    anchor: sec-Single-root-field
    fingerprint: text:ecc8378c code:df0b6266
    requirements:
      - id: one-root-field
        level: must
        anchor: sec-Single-root-field.Formal-Specification
        fingerprint: "89ed8a4d-c3cc86f114e48355e399704c"
        summary: Collecting a subscription's root selections, with no variable set, gives one response name, and not that of a meta-field.
      - id: exactly-one-root-field
        level: must
        anchor: sec-Single-root-field.Explanatory-Text
        fingerprint: "31188f0d-9f35d4fdda302e52a7c35a6d"
        summary: A subscription has neither more nor fewer than one root field.
        same-as: "5.2.3.1/one-root-field"
      - id: root-field-is-not-introspection
        level: must
        anchor: sec-Single-root-field.Explanatory-Text
        fingerprint: ee857268-b39b063d9039d31123d3ec0c
        summary: A meta-field cannot be what a subscription subscribes to.
      - id: algorithm-collect-subscription-fields
        level: must
        summary: The root selections are collected through the fragments that apply.
        same-as: "5.2.3.1/one-root-field"
  - number: "5.3"
    title: Fields
    anchor: sec-Validation.Fields
    fingerprint: empty
  - number: "5.3.1"
    title: Field Selections
    anchor: sec-Field-Selections
    fingerprint: text:463fcf31 code:b7f10897
    requirements:
      - id: selected-field-exists
        level: must
        fingerprint: "2885caa1-16859fa8f840265e9d099381"
        summary: What is selected on a composite type has to exist there.
        same-as: "5.3.1/field-is-defined"
      - id: field-is-defined
        level: must
        anchor: sec-Field-Selections.Formal-Specification
        fingerprint: "509ca692-8d624bf01712ae35f0fe674f"
        summary: The type in scope defines each selected field.
      - id: target-field-is-defined
        level: must
        anchor: sec-Field-Selections.Explanatory-Text
        fingerprint: eb1d8135-a0024b70721d122523e2fd1f
        summary: It is the field's name that has to be defined, not its alias.
        same-as: "5.3.1/field-is-defined"
      - id: union-has-only-typename
        level: must
        anchor: sec-Field-Selections.Explanatory-Text
        fingerprint: a908f809-85c247c3f12772178e7334ed
        summary: Directly on a union, only __typename can be selected.
      - id: union-fields-need-a-fragment
        level: must
        anchor: sec-Field-Selections.Explanatory-Text
        fingerprint: b2d35c55-ab8001f3a25e5abe0c90c89d
        summary: The fields of a union's members are reached through fragments.
        same-as: "5.3.1/union-has-only-typename"
  - number: "5.3.2"
    title: Field Selection Merging
    anchor: sec-Field-Selection-Merging
    fingerprint: text:745583a1 code:d13f544c
    note: The spec does not say when two argument values are identical. Pairs that differ only in spelling, such as a string and the equal block string, or 1 and 1.0, are not tested.
    requirements:
      - id: fields-can-merge
        level: must
        anchor: sec-Field-Selection-Merging.Formal-Specification
        fingerprint: f64482a8-e48667dcb4921e4fae283cde
        summary: Every selection set of the document passes the merging check.
      - id: algorithm-fields-in-set-can-merge
        level: must
        kind: algorithm
        anchor: FieldsInSetCanMerge()
        fingerprint: "12ef840c-0fa3a027d2774694f6416409"
        summary: Compares each pair of fields with one response name, fragments included.
        same-as: "5.3.2/fields-can-merge"
      - id: same-response-shape
        level: must
        anchor: FieldsInSetCanMerge()
        fingerprint: "612c4ec6-e5830021244b3ce5ec83f691"
        summary: Fields with one response name have one shape, whatever their parents.
      - id: same-field-name
        level: must
        anchor: FieldsInSetCanMerge()
        fingerprint: "02c2e283-5001b08778a91451af57d5fe"
        summary: Unless their parents are different object types, such fields are the same field.
      - id: same-arguments
        level: must
        anchor: FieldsInSetCanMerge()
        fingerprint: "1eeff587-10e18881b8bd1751af4495fe"
        summary: Unless their parents are different object types, such fields get the same arguments.
      - id: subfields-can-merge
        level: must
        anchor: FieldsInSetCanMerge()
        fingerprint: "77b98d46-61be67d5b4923e4ffc0a3c98"
        summary: Unless their parents are different object types, their subselections merge in turn.
      - id: algorithm-same-response-shape
        level: must
        kind: algorithm
        anchor: SameResponseShape()
        fingerprint: e4fb24a0-3bd1ff2fb951563457c1cd20
        summary: Compares the wrappers, the leaf types and the subfields of two fields.
        same-as: "5.3.2/same-response-shape"
      - id: response-name-is-unambiguous
        level: should
        anchor: sec-Field-Selection-Merging.Explanatory-Text
        fingerprint: "0809b9b2-406cf286439db856fa50256b"
        summary: One response name ought to stand for one field, one set of arguments and one value.
      - id: exclusive-fields-share-shape
        level: must
        anchor: sec-Field-Selection-Merging.Explanatory-Text
        fingerprint: "8851a0ed-c4a7199a46439a042aa07e3b"
        summary: Even fields that never meet in one object need compatible results.
        same-as: "5.3.2/same-response-shape"
  - number: "5.3.3"
    title: Leaf Field Selections
    anchor: sec-Leaf-Field-Selections
    fingerprint: text:6945758d code:aa1f5145
    requirements:
      - id: leaf-has-no-subselection
        level: must
        anchor: sec-Leaf-Field-Selections.Formal-Specification
        fingerprint: "9e1ecb08-e58343de03951a67a118ff5d"
        summary: Nothing is selected inside a scalar or an enum.
      - id: composite-has-subselection
        level: must
        anchor: sec-Leaf-Field-Selections.Formal-Specification
        fingerprint: ae7a6a8e-c18b42ff0b911a67a318fd5d
        summary: Something is selected inside an object, an interface or a union.
      - id: non-leaf-needs-subfields
        level: must
        anchor: sec-Leaf-Field-Selections.Explanatory-Text
        fingerprint: a5764dd8-3eeed2b7131789d621c5cc8d
        summary: A field that is no leaf cannot stand bare.
        same-as: "5.3.3/composite-has-subselection"
  - number: "5.4"
    title: Arguments
    anchor: sec-Validation.Arguments
    fingerprint: text:6e0ca000
  - number: "5.4.1"
    title: Argument Names
    anchor: sec-Argument-Names
    fingerprint: text:0ae0b356 code:cb6e5527
    requirements:
      - id: argument-is-defined
        level: must
        anchor: sec-Argument-Names.Formal-Specification
        fingerprint: ea0a6466-3326f0d1209e2255e8e1dc63
        summary: Each argument has a definition on the field or directive that gets it.
      - id: no-unknown-arguments
        level: must
        anchor: sec-Argument-Names.Explanatory-Text
        fingerprint: "0b3664c1-646c036250d71d762144a59c"
        summary: Fields and directives take only the arguments that they declare.
        same-as: "5.4.1/argument-is-defined"
  - number: "5.4.2"
    title: Argument Uniqueness
    anchor: sec-Argument-Uniqueness
    fingerprint: text:809a05ac
    requirements:
      - id: argument-is-unique
        level: must
        anchor: sec-Argument-Uniqueness.Formal-Specification
        fingerprint: "8f2976f9-5186259f72de1a77a070ecdf"
        summary: No argument is given twice to one field or directive.
  - number: "5.4.2.1"
    title: Required Arguments
    anchor: sec-Required-Arguments
    fingerprint: text:b3dad1e6 code:a5d06863
    requirements:
      - id: required-argument-is-given
        level: must
        fingerprint: "25ac92f5-37e4f6f821de307ca6f3f456"
        summary: A non-null argument without a default is present.
      - id: required-argument-is-not-null
        level: must
        fingerprint: "5d5167f9-53feafeb481b8966b7e1edc8"
        summary: Such an argument is not given the literal null.
      - id: other-arguments-are-optional
        level: may
        anchor: sec-Required-Arguments.Explanatory-Text
        fingerprint: c36cc836-e1dd3928c13625a7b483f0da
        summary: An argument that is nullable or has a default can be left out.
  - number: "5.5"
    title: Fragments
    anchor: sec-Validation.Fragments
    fingerprint: empty
  - number: "5.5.1"
    title: Fragment Declarations
    anchor: sec-Fragment-Declarations
    fingerprint: empty
  - number: "5.5.1.1"
    title: Fragment Name Uniqueness
    anchor: sec-Fragment-Name-Uniqueness
    fingerprint: text:cf6ecadd code:44908c89
    requirements:
      - id: fragment-name-is-unique
        level: must
        anchor: sec-Fragment-Name-Uniqueness.Formal-Specification
        fingerprint: a55311b8-00e783f6b95b0b54e320461e
        summary: No two fragment definitions have one name.
      - id: name-identifies-fragment
        level: must
        anchor: sec-Fragment-Name-Uniqueness.Explanatory-Text
        fingerprint: e90382b1-1122e8c6414938277343c791
        summary: A name picks out one fragment in the whole document.
        same-as: "5.5.1.1/fragment-name-is-unique"
  - number: "5.5.1.2"
    title: Fragment Spread Type Existence
    anchor: sec-Fragment-Spread-Type-Existence
    fingerprint: text:877f0ef9 code:abdf1950
    requirements:
      - id: fragment-type-exists
        level: must
        anchor: sec-Fragment-Spread-Type-Existence.Formal-Specification
        fingerprint: "4b8e418d-31f8432217190a7475e3b749"
        summary: The type condition of a named fragment is a type of the schema.
        same-as: "5.5.1.2/type-condition-exists"
      - id: type-condition-exists
        level: must
        anchor: sec-Fragment-Spread-Type-Existence.Explanatory-Text
        fingerprint: d02b1c13-85f5f8e8cd9b2f54fc43ea11
        summary: Every type condition, inline ones included, is a type of the schema.
  - number: "5.5.1.3"
    title: Fragments On Composite Types
    anchor: sec-Fragments-On-Composite-Types
    fingerprint: text:ebe1bd39 code:41196e8e
    requirements:
      - id: fragment-type-is-composite
        level: must
        anchor: sec-Fragments-On-Composite-Types.Formal-Specification
        fingerprint: "07746036-1734413df7390a7061529e8b"
        summary: A type condition is an object type, an interface or a union.
  - number: "5.5.1.4"
    title: Fragments Must Be Used
    anchor: sec-Fragments-Must-Be-Used
    fingerprint: text:65083aed code:bb906529
    requirements:
      - id: fragment-is-used
        level: must
        anchor: sec-Fragments-Must-Be-Used.Formal-Specification
        fingerprint: c4ecc2d0-41dc552a701f9a542b439f6d
        summary: Something spreads each fragment.
      - id: no-unused-fragments
        level: must
        anchor: sec-Fragments-Must-Be-Used.Explanatory-Text
        fingerprint: "1146b50e-8847dff2271bab44f380049f"
        summary: A document has no fragment to spare.
        same-as: "5.5.1.4/fragment-is-used"
  - number: "5.5.2"
    title: Fragment Spreads
    anchor: sec-Fragment-Spreads
    fingerprint: text:74982e89
  - number: "5.5.2.1"
    title: Fragment spread target defined
    anchor: sec-Fragment-spread-target-defined
    fingerprint: text:1679176e code:91149c2d
    requirements:
      - id: spread-target-is-defined
        level: must
        anchor: sec-Fragment-spread-target-defined.Formal-Specification
        fingerprint: "22c5cf79-61d07f82241b8e5471e3b745"
        summary: Each spread names a fragment of the document.
      - id: no-unknown-fragments
        level: must
        anchor: sec-Fragment-spread-target-defined.Explanatory-Text
        fingerprint: "64bc7844-88101ed255df05401160eec2"
        summary: A spread cannot point outside its document.
        same-as: "5.5.2.1/spread-target-is-defined"
  - number: "5.5.2.2"
    title: Fragment spreads must not form cycles
    anchor: sec-Fragment-spreads-must-not-form-cycles
    fingerprint: text:e82015d7 code:ef1e8ac5
    requirements:
      - id: each-fragment-is-checked
        level: must
        kind: rule
        anchor: sec-Fragment-spreads-must-not-form-cycles.Formal-Specification
        fingerprint: e43bd851-159fb638f0a09fd639427cce
        summary: The search for cycles starts from every fragment definition.
        same-as: "5.5.2.2/no-fragment-cycles"
      - id: algorithm-detect-fragment-cycles
        level: must
        kind: algorithm
        anchor: DetectFragmentCycles()
        fingerprint: b17c60f3-4293cf6f9945ded0d3e7a37e
        summary: Follows spreads from a fragment, remembering the way taken.
        same-as: "5.5.2.2/no-fragment-cycles"
      - id: no-spread-is-revisited
        level: must
        anchor: DetectFragmentCycles()
        fingerprint: "49a9f863-d01ceba10b9bef40a3f2300a"
        summary: Following spreads never leads back to one on the way taken.
        same-as: "5.5.2.2/no-fragment-cycles"
      - id: no-fragment-cycles
        level: must
        anchor: sec-Fragment-spreads-must-not-form-cycles.Explanatory-Text
        fingerprint: b5f9689e-8ebec67db8845bd352815cd3
        summary: No fragment includes itself, directly or through others.
  - number: "5.5.2.3"
    title: Fragment spread is possible
    anchor: sec-Fragment-spread-is-possible
    fingerprint: text:54c14b59
    note: By the algorithm, an interface that no object type implements can be spread nowhere; by 5.5.2.3.4 it can always be spread in an interface that it implements. Spreading it there, or in itself, is not tested.
    requirements:
      - id: spread-is-possible
        level: must
        anchor: sec-Fragment-spread-is-possible.Formal-Specification
        fingerprint: "6bf82413-90ef6abd695bafaef39aec4f"
        summary: A fragment and the place where it is spread share a possible object type.
      - id: algorithm-get-possible-types
        level: must
        kind: algorithm
        anchor: GetPossibleTypes()
        fingerprint: "0bf7c020-86252b92f7d7a9d613153c0a"
        summary: Gives the object types that a composite type can stand for.
  - number: "5.5.2.3.1"
    title: Object Spreads In Object Scope
    anchor: sec-Object-Spreads-In-Object-Scope
    fingerprint: text:c7cfc1c8 code:35968f38
  - number: "5.5.2.3.2"
    title: Abstract Spreads in Object Scope
    anchor: sec-Abstract-Spreads-in-Object-Scope
    fingerprint: text:591c110b code:cd55aad2
  - number: "5.5.2.3.3"
    title: Object Spreads In Abstract Scope
    anchor: sec-Object-Spreads-In-Abstract-Scope
    fingerprint: text:ec3ee2bd code:d08c4277
  - number: "5.5.2.3.4"
    title: Abstract Spreads in Abstract Scope
    anchor: sec-Abstract-Spreads-in-Abstract-Scope
    fingerprint: text:6c6fc3f9 code:2e5e9864
  - number: "5.6"
    title: Values
    anchor: sec-Values
    fingerprint: empty
  - number: "5.6.1"
    title: Values of Correct Type
    anchor: sec-Values-of-Correct-Type
    fingerprint: text:f0bf6061 code:4058618a
    requirements:
      - id: literal-is-coercible
        level: must
        anchor: sec-Values-of-Correct-Type.Formal-Specification
        fingerprint: "40be4067-df672bc9340268c2a30da58a"
        summary: Each value coerces to the type of its position.
      - id: literal-follows-coercion-rules
        level: must
        anchor: sec-Values-of-Correct-Type.Explanatory-Text
        fingerprint: "475bca88-39c41ae1151f3296ffc362d0"
        summary: Literals are judged by the input coercion rules of chapter 3.
        same-as: "5.6.1/literal-is-coercible"
  - number: "5.6.2"
    title: Input Object Field Names
    anchor: sec-Input-Object-Field-Names
    fingerprint: text:01581cdf code:c191f0d0
    requirements:
      - id: input-field-is-defined
        level: must
        anchor: sec-Input-Object-Field-Names.Formal-Specification
        fingerprint: d5680084-be3ce0e1015ea05fa2e34cc2
        summary: Each field of an object literal has a definition in its input type.
      - id: no-unknown-input-fields
        level: must
        anchor: sec-Input-Object-Field-Names.Explanatory-Text
        fingerprint: a3a07c96-b61216413ac38f76e763a518
        summary: An input object takes only the fields that it declares.
        same-as: "5.6.2/input-field-is-defined"
  - number: "5.6.3"
    title: Input Object Field Uniqueness
    anchor: sec-Input-Object-Field-Uniqueness
    fingerprint: text:1b551ff7 code:d42e8214
    requirements:
      - id: input-field-is-unique
        level: must
        anchor: sec-Input-Object-Field-Uniqueness.Formal-Specification
        fingerprint: e376421a-729621be72d71a67e172ecdf
        summary: No field is given twice in one object literal.
      - id: no-ambiguous-input-fields
        level: must
        anchor: sec-Input-Object-Field-Uniqueness.Explanatory-Text
        fingerprint: "0b7f4cfd-d91682f1004a828eaad11f5b"
        summary: A repeated input field is refused rather than ignored.
        same-as: "5.6.3/input-field-is-unique"
  - number: "5.6.4"
    title: Input Object Required Fields
    anchor: sec-Input-Object-Required-Fields
    fingerprint: text:3f502b83
    requirements:
      - id: required-field-is-given
        level: must
        anchor: sec-Input-Object-Required-Fields.Formal-Specification
        fingerprint: df240087-17dcdc70a71b205ae1c9dc4b
        summary: A non-null input field without a default is present.
      - id: required-field-is-not-null
        level: must
        anchor: sec-Input-Object-Required-Fields.Formal-Specification
        fingerprint: "887b96a7-53feafeb481b8966b7e1edc8"
        summary: Such an input field is not given the literal null.
      - id: fields-can-be-required
        level: may
        anchor: sec-Input-Object-Required-Fields.Explanatory-Text
        fingerprint: f1bd0d81-20a0c8c1d22a3d07f325a9ca
        summary: An input field can be mandatory.
      - id: objects-can-require-fields
        level: may
        anchor: sec-Input-Object-Required-Fields.Explanatory-Text
        fingerprint: e5f2fc6e-24111c36e43e61e5e3253d0b
        summary: An input object can have mandatory fields, as a field can have mandatory arguments.
      - id: other-fields-are-optional
        level: may
        anchor: sec-Input-Object-Required-Fields.Explanatory-Text
        fingerprint: "1b4a7aee-849c7d2dc01771a2b0237399"
        summary: An input field that is nullable or has a default can be left out.
  - number: "5.7"
    title: Directives
    anchor: sec-Validation.Directives
    fingerprint: empty
  - number: "5.7.1"
    title: Directives Are Defined
    anchor: sec-Directives-Are-Defined
    fingerprint: text:05cd330b
    requirements:
      - id: directive-is-defined
        level: must
        anchor: sec-Directives-Are-Defined.Formal-Specification
        fingerprint: "5de8f9ca-32b832514cce347fab7b90ea"
        summary: Each directive in a document has a definition.
      - id: no-unknown-directives
        level: must
        anchor: sec-Directives-Are-Defined.Explanatory-Text
        fingerprint: a758b380-a0a2d9045895692c6380ee59
        summary: Only directives that the service offers can be used.
        same-as: "5.7.1/directive-is-defined"
  - number: "5.7.2"
    title: Directives Are In Valid Locations
    anchor: sec-Directives-Are-In-Valid-Locations
    fingerprint: text:62bcd950 code:802709f4
    requirements:
      - id: directive-location-is-allowed
        level: must
        anchor: sec-Directives-Are-In-Valid-Locations.Formal-Specification
        fingerprint: "9de9c617-e6e6d53f9c091a1f3d6a37c6"
        summary: Each directive stands at one of the locations in its definition.
      - id: no-misplaced-directives
        level: must
        anchor: sec-Directives-Are-In-Valid-Locations.Explanatory-Text
        fingerprint: "128e3a9e-a49edb5d21e769fc6dd00659"
        summary: A directive cannot be used where the service does not support it.
        same-as: "5.7.2/directive-location-is-allowed"
  - number: "5.7.3"
    title: Directives Are Unique Per Location
    anchor: sec-Directives-Are-Unique-Per-Location
    fingerprint: text:cd4cc06c code:0638a1ba
    requirements:
      - id: directive-is-unique
        level: must
        anchor: sec-Directives-Are-Unique-Per-Location.Formal-Specification
        fingerprint: d091193b-a0a78756b55f0a54e3204618
        summary: A directive that is not repeatable appears at most once in each location.
  - number: "5.8"
    title: Variables
    anchor: sec-Validation.Variables
    fingerprint: empty
  - number: "5.8.1"
    title: Variable Uniqueness
    anchor: sec-Variable-Uniqueness
    fingerprint: text:fc73a8ec code:9ba398f3
    requirements:
      - id: variable-is-unique
        level: must
        anchor: sec-Variable-Uniqueness.Formal-Specification
        fingerprint: "3459f72f-28e78016791b0a55e161cf1a"
        summary: No operation defines two variables with one name.
  - number: "5.8.2"
    title: Variables Are Input Types
    anchor: sec-Variables-Are-Input-Types
    fingerprint: text:c335390d code:b9b97bcb
    note: A variable of an output type is also either unused or misused, so these tests tell this rule from 5.8.4 and 5.8.5 only where a target says which rule fired.
    requirements:
      - id: variable-has-input-type
        level: must
        anchor: sec-Variables-Are-Input-Types.Formal-Specification
        fingerprint: "8aa044ce-e67a3f68bd032f27a681745d"
        summary: The type of each variable is an input type.
  - number: "5.8.3"
    title: All Variable Uses Defined
    anchor: sec-All-Variable-Uses-Defined
    fingerprint: text:dceb60fc code:154c85f4
    requirements:
      - id: variable-is-defined
        level: must
        anchor: sec-All-Variable-Uses-Defined.Formal-Specification
        fingerprint: e630dd80-10f351deb0930dd473c9e707
        summary: An operation defines the variables in its own selections.
      - id: fragment-variable-is-defined
        level: must
        anchor: sec-All-Variable-Uses-Defined.Formal-Specification
        fingerprint: fab248af-50eb49dc90910df47fc9e703
        summary: An operation defines the variables in all fragments that it reaches.
      - id: variables-are-per-operation
        level: must
        anchor: sec-All-Variable-Uses-Defined.Explanatory-Text
        fingerprint: d6d63086-871355538489ed55f1602200
        summary: A variable's definition has to be in the very operation that uses it.
        same-as: "5.8.3/variable-is-defined"
      - id: shared-fragment-variables
        level: must
        anchor: sec-All-Variable-Uses-Defined.Explanatory-Text
        fingerprint: b3aeb5de-1ee7d5044650e3fcb8f9ae99
        summary: The variables of a shared fragment are looked up in each operation.
        same-as: "5.8.3/fragment-variable-is-defined"
      - id: defined-in-every-operation
        level: must
        anchor: sec-All-Variable-Uses-Defined.Explanatory-Text
        fingerprint: c1f5c7df-e86ff2a10e4b2a7571e02b0b
        summary: One operation's definition does not serve another that spreads the same fragment.
        same-as: "5.8.3/fragment-variable-is-defined"
  - number: "5.8.4"
    title: All Variables Used
    anchor: sec-All-Variables-Used
    fingerprint: text:6d215061 code:93710b9b
    requirements:
      - id: variable-is-used
        level: must
        anchor: sec-All-Variables-Used.Formal-Specification
        fingerprint: ca37d2f8-a35944dc81891421d9520f01
        summary: Each variable occurs in its operation or in a fragment that the operation reaches.
      - id: no-unused-variables
        level: must
        anchor: sec-All-Variables-Used.Explanatory-Text
        fingerprint: "3fa1477c-899254d181061b4531602e1a"
        summary: An operation has no variable to spare.
        same-as: "5.8.4/variable-is-used"
      - id: each-operation-uses-its-variables
        level: must
        anchor: sec-All-Variables-Used.Explanatory-Text
        fingerprint: cc07aa71-afedd2e256525bf1aae6cb19
        summary: Use is counted for each operation apart.
        same-as: "5.8.4/variable-is-used"
  - number: "5.8.5"
    title: All Variable Usages are Allowed
    anchor: sec-All-Variable-Usages-are-Allowed
    fingerprint: text:bda2c3bd code:f9979b4b
    requirements:
      - id: variable-usage-is-allowed
        level: must
        anchor: sec-All-Variable-Usages-are-Allowed.Formal-Specification
        fingerprint: "7774a179-45aa37f1b1023e98eea1f494"
        summary: Each use of a variable suits the definition in each operation that reaches it.
      - id: algorithm-is-variable-usage-allowed
        level: must
        kind: algorithm
        anchor: IsVariableUsageAllowed()
        fingerprint: "6bd1fab3-f5f935b8837001ea8e87451e"
        summary: Decides whether a variable fits a position, letting a default make up for nullability.
        same-as: "5.8.5/variable-usage-is-allowed"
      - id: algorithm-are-types-compatible
        level: must
        kind: algorithm
        anchor: AreTypesCompatible()
        fingerprint: ac301d94-79517dacbe3d0694cbc8366c
        summary: Compares a variable's type with a position's, wrapper by wrapper.
      - id: variable-fits-argument
        level: must
        anchor: sec-All-Variable-Usages-are-Allowed.Explanatory-Text
        fingerprint: "6d304ecd-c8334849801b72c527d22d8a"
        summary: A variable suits the argument that receives it.
        same-as: "5.8.5/variable-usage-is-allowed"
      - id: named-types-match
        level: must
        anchor: sec-All-Variable-Usages-are-Allowed.Explanatory-Text
        fingerprint: "4bee8b55-cce5a6362a1e8d1db2a2e429"
        summary: The variable and its position have the same named type.
      - id: same-list-depth
        level: must
        anchor: sec-All-Variable-Usages-are-Allowed.Explanatory-Text
        fingerprint: "27d64bba-71276c91a047d574b662b8e7"
        summary: The variable and its position are lists to the same depth.
      - id: nullability-is-respected
        level: must
        anchor: sec-All-Variable-Usages-are-Allowed.Explanatory-Text
        fingerprint: "0f3a60e5-51b4c6408e429d66fd7674ce"
        summary: What can be null does not go where null is refused.
      - id: tools-may-warn-of-default
        level: may
        anchor: sec-All-Variable-Usages-are-Allowed.Allowing-optional-variables-when-default-values-exist
        fingerprint: "69c126eb-01f86250427870f497e7eedb"
        summary: Editors can warn when only its default lets a nullable variable fit.
        untestable: Addresses warnings in authoring tools, which are no part of a validation result.
  - number: "6"
    title: Execution
    anchor: sec-Execution
    fingerprint: text:6bb7ad5c
    requirements:
      - id: document-has-operation
        level: must
        fingerprint: c153bb85-41e5e727c24e9255c34731d3
        summary: A request's document has at least one operation; fragments are optional.
  - number: "6.1"
    title: Executing Requests
    anchor: sec-Executing-Requests
    fingerprint: text:0394bef1
    requirements:
      - id: operation-is-selected
        level: must
        fingerprint: "05b2043b-4362a923c7f4a22432efe57b"
        summary: Execution needs a document that parsed and, among several operations, the name of one.
      - id: algorithm-execute-request
        level: must
        kind: algorithm
        anchor: ExecuteRequest()
        fingerprint: b6451e55-2913f404979c91b08020384d
        summary: Pick the operation, coerce its variables, then run it as a query, mutation or subscription.
      - id: algorithm-get-operation
        level: must
        kind: algorithm
        anchor: GetOperation()
        fingerprint: "99bb59b6-52f92805e0388674125743a9"
        summary: A name selects the operation that has it; without a name there has to be exactly one.
  - number: "6.1.1"
    title: Validating Requests
    anchor: sec-Validating-Requests
    fingerprint: text:8f4a49ef
    requirements:
      - id: only-valid-requests-execute
        level: should
        fingerprint: "61e25a47-dde5711f08273ad6b1c9eb48"
        summary: Any broken validation rule, anywhere in the document, keeps the request from running.
      - id: invalid-request-fails
        level: must
        fingerprint: "49e9207e-c17d4a8f8287c276bae9b644"
        summary: A request known to be invalid gets errors, and nothing of it runs.
      - id: validation-may-be-remembered
        level: may
        fingerprint: ec082b7d-680f2035912731c632732641
        summary: An identical request that passed validation earlier need not be validated again.
      - id: changed-request-is-validated-again
        level: should
        fingerprint: "10892ee7-437d09a5f2b51fd57754a541"
        summary: An earlier verdict holds only while the request stays the same.
  - number: "6.1.2"
    title: Coercing Variable Values
    anchor: sec-Coercing-Variable-Values
    fingerprint: text:13e61c7e
    requirements:
      - id: algorithm-coerce-variable-values
        level: must
        kind: algorithm
        anchor: CoerceVariableValues()
        fingerprint: "8afccfba-8e027f1b6a8123f158d0eb1e"
        summary: Each variable takes its given value, coerced, or its default; a missing or unfit one fails the request.
      - id: variable-has-input-type
        level: must
        anchor: CoerceVariableValues()
        fingerprint: "6a7f96cf-f6e71766b7032f27a6617cdc"
        summary: Only variables of input types reach coercion.
        same-as: "5.8.2/variable-has-input-type"
  - number: "6.2"
    title: Executing Operations
    anchor: sec-Executing-Operations
    fingerprint: empty
    requirements:
      - id: query-root-is-provided
        level: must
        fingerprint: "52e548a7-0b29986d93998265fae06398"
        summary: Every schema has a root type for queries.
        same-as: "3.3.1/query-root-is-object"
      - id: other-roots-are-provided
        level: must
        fingerprint: c1f61719-5a1b536d9089db55b863bd55
        summary: Mutations and subscriptions run only where the schema has a root type for them.
  - number: "6.2.1"
    title: Query
    anchor: sec-Query
    fingerprint: text:aff5f9ed
    requirements:
      - id: query-may-have-initial-value
        level: may
        fingerprint: "9741df80-d743931f00a843d4f301b0da"
        summary: A query can start from a value that the service supplies.
      - id: algorithm-execute-query
        level: must
        kind: algorithm
        anchor: ExecuteQuery()
        fingerprint: "1e45d39a-16231e37d2ccec9743d06f8e"
        summary: A query's selections run on the query root type, in any order.
  - number: "6.2.2"
    title: Mutation
    anchor: sec-Mutation
    fingerprint: text:199b33ac
    requirements:
      - id: mutation-runs-serially
        level: should
        fingerprint: "42e67e82-8054131741bc1ab7ab033b4f"
        summary: The root fields of a mutation run one after another.
      - id: algorithm-execute-mutation
        level: must
        kind: algorithm
        anchor: ExecuteMutation()
        fingerprint: "9c4fddeb-17211237d2ccbc9703d16ba6"
        summary: A mutation's selections run on the mutation root type, in serial mode.
  - number: "6.2.3"
    title: Subscription
    anchor: sec-Subscription
    fingerprint: text:37373b8f code:781a4bbe
    requirements:
      - id: algorithm-subscribe
        level: must
        kind: algorithm
        anchor: Subscribe()
        fingerprint: d439935e-111ad0f33419fbd705d01f4b
        summary: Subscribing opens a source stream and answers with one response for each of its events.
      - id: stream-may-complete
        level: may
        anchor: sec-Subscription.Event-Streams
        fingerprint: "49491a48-c3d315151429418bd9cf34f6"
        summary: A stream can end whenever it likes.
      - id: stream-may-end-on-error
        level: may
        anchor: sec-Subscription.Event-Streams
        fingerprint: dd3c4af8-405330d734eff2d8cfbbe727
        summary: An error can be the reason why a stream ends.
      - id: observer-may-cancel
        level: must
        anchor: sec-Subscription.Event-Streams
        fingerprint: e5a8ed8e-83d69cd614031b9bab272150
        summary: An observer can leave a stream at any time, and then gets no further event.
      - id: subscriptions-may-run-apart
        level: may
        anchor: sec-Subscription.Supporting-Subscriptions-at-Scale
        fingerprint: faebba30-40d0c685c32c195fcc19572b
        summary: Subscription state can live in services of its own.
      - id: service-chooses-delivery
        level: should
        anchor: sec-Subscription.Delivery-Agnostic
        fingerprint: e46354a3-d1835a66de33b974f033f5ce
        summary: Each service decides how events are encoded, carried and guaranteed.
        untestable: It leaves delivery to the service, so no behaviour could break it, and a driver sits below any transport.
      - id: stream-may-be-endless
        level: may
        summary: A stream need never end.
  - number: "6.2.3.1"
    title: Source Stream
    anchor: sec-Source-Stream
    fingerprint: text:74c70b6b
    requirements:
      - id: algorithm-create-source-event-stream
        level: must
        kind: algorithm
        anchor: CreateSourceEventStream()
        fingerprint: c3dd7c47-170783bb53359e542372528e
        summary: The one collected root field, with its coerced arguments, supplies the source stream.
      - id: algorithm-resolve-field-event-stream
        level: must
        kind: algorithm
        anchor: ResolveFieldEventStream()
        fingerprint: "83e18e8d-76cf8e6f328a09f319547730"
        summary: The field's own resolver makes the stream from the root value and the arguments.
  - number: "6.2.3.2"
    title: Response Stream
    anchor: sec-Response-Stream
    fingerprint: text:e7941612
    requirements:
      - id: algorithm-map-source-to-response-event
        level: must
        kind: algorithm
        anchor: MapSourceToResponseEvent()
        fingerprint: a0c94b4e-03cc1968070d25d415e87ba4
        summary: Each event becomes one response, and the responses end when the events do.
        note: The steps do not say whether one event's execution ends before the next starts, so the result of a slow event may come before or after that of a later one.
      - id: algorithm-execute-subscription-event
        level: must
        kind: algorithm
        anchor: ExecuteSubscriptionEvent()
        fingerprint: "04abce8f-16270ab7d2ccecd743d04f86"
        summary: Each event is the initial value for one run of the subscription's selections.
        note: Some services take an event as the value of the root field and call no resolver for it. The result is the same, so no test asks for that call.
  - number: "6.2.3.3"
    title: Unsubscribe
    anchor: sec-Unsubscribe
    fingerprint: text:86d8f460
    requirements:
      - id: source-may-be-cancelled
        level: may
        fingerprint: "7f823684-c3c047e6a5d56a15d445f7ed"
        summary: Unsubscribing is free to cancel the source stream as well.
      - id: algorithm-unsubscribe
        level: must
        kind: algorithm
        anchor: Unsubscribe()
        fingerprint: "5c26330c-cec8a40342f6077a0e7a1cc7"
        summary: Unsubscribing cancels the response stream.
  - number: "6.3"
    title: Executing Selection Sets
    anchor: sec-Executing-Selection-Sets
    fingerprint: text:0e367374
    requirements:
      - id: root-type-and-value-are-known
        level: must
        fingerprint: "718f0628-8f89e1445097be362f7377cc"
        summary: Selections run with a known type, value and mode.
      - id: algorithm-execute-collected-fields
        level: must
        kind: algorithm
        anchor: ExecuteSelectionSet()
        fingerprint: "4d634327-0786a16200c26f904466cd32"
        summary: Each response name gets the value of its field, as the object's type defines that field.
      - id: non-null-error-propagates
        level: must
        anchor: sec-Executing-Selection-Sets.Errors-and-Non-Null-Fields
        fingerprint: e2f58495-ba4beb43e444cc95a62d263d
        summary: An error in a non-null field passes to the enclosing object.
      - id: siblings-may-be-cancelled
        level: may
        anchor: sec-Executing-Selection-Sets.Errors-and-Non-Null-Fields
        fingerprint: "3f1c0d74-ccf7cb7316620d64a3852faa"
        summary: Work beside a position whose error propagates can be dropped.
      - id: algorithm-execute-root-selection-set
        level: must
        summary: Collect the root fields, run them in the operation's mode, and return the data with all errors raised.
        same-as: "6.3/algorithm-execute-collected-fields"
  - number: "6.3.1"
    title: Normal and Serial Execution
    anchor: sec-Normal-and-Serial-Execution
    fingerprint: text:e5fd6c70 code:d6674bff
    requirements:
      - id: order-does-not-affect-result
        level: must
        fingerprint: "25b11061-82904b79004f407eee62650b"
        summary: Outside a mutation's root, the result is the same whichever field runs or finishes first.
      - id: parent-resolves-before-child
        level: must
        fingerprint: "265049d0-124b1d2f6078acefe5d06dcb"
        summary: A field has its value before its subfields start.
        note: The sentence belongs to an example. The tests check the rule that it illustrates.
      - id: serial-follows-collected-order
        level: must
        fingerprint: "3e410b02-f7c1048f194bf293e04beedd"
        summary: Serial execution takes the fields in their collected order.
      - id: serial-completes-each-entry
        level: must
        fingerprint: "48e579ad-66dcf37e8187dcf286d2655d"
        summary: In serial execution a field is wholly done before the next begins.
      - id: serial-includes-subfields
        level: must
        fingerprint: b93f8936-a2a6a2b6d315b346d5433e15
        summary: A mutation field's subfields belong to its turn.
        same-as: "6.3.1/serial-completes-each-entry"
        note: The sentence belongs to an example. The tests check the rule that it illustrates.
      - id: serial-results-match-their-turns
        level: must
        fingerprint: "06366017-89d0ef9c738f022de30068bd"
        summary: Repeated calls of one mutation field each report their own turn's result.
        same-as: "6.3.1/serial-completes-each-entry"
        note: The sentence belongs to an example. The tests check the rule that it illustrates.
  - number: "6.3.2"
    title: Field Collection
    anchor: sec-Field-Collection
    fingerprint: text:656a094b code:97174411
    requirements:
      - id: algorithm-collect-fields
        level: must
        kind: algorithm
        anchor: CollectFields()
        fingerprint: b2535ad9-1d79e527d2c3748258e5c6c7
        summary: Group selections by response name in order of first appearance, obeying @skip, @include and type conditions.
        note: These steps read a null condition as not true, while 5.8.5 makes null in a non-null argument an error. Both are accepted.
      - id: algorithm-does-fragment-type-apply
        level: must
        kind: algorithm
        anchor: DoesFragmentTypeApply()
        fingerprint: "0d276649-d005e720795ebdd45550b40b"
        summary: A type condition matches the object's own type, an interface that it implements, or a union that it belongs to.
      - id: merged-fields-may-differ-in-subfields
        level: may
        summary: Fields that share a response name can select different subfields.
  - number: "6.4"
    title: Executing Fields
    anchor: sec-Executing-Fields
    fingerprint: text:cf88725c
    requirements:
      - id: algorithm-execute-field
        level: must
        kind: algorithm
        anchor: ExecuteField()
        fingerprint: "4f277091-6796d162edc43fd54661eb1b"
        summary: Coerce the arguments, call the resolver, then complete its value.
  - number: "6.4.1"
    title: Coercing Field Arguments
    anchor: sec-Coercing-Field-Arguments
    fingerprint: text:d487595e
    requirements:
      - id: fields-may-take-arguments
        level: may
        fingerprint: "5722ba75-f1f379767663915a97d17322"
        summary: A field can pass arguments to its resolver.
      - id: argument-is-literal-or-variable
        level: may
        fingerprint: bc84d5e9-1d825521787b8bd4f3c110ec
        summary: An argument is written as a literal or as a variable.
      - id: algorithm-coerce-argument-values
        level: must
        kind: algorithm
        anchor: CoerceArgumentValues()
        fingerprint: cfdffb75-de02665f70933b5118d6ef10
        summary: Each argument takes its literal, its variable's value or its default; null for a non-null one is a field error.
      - id: argument-errors-are-execution-errors
        level: should
        summary: Input coercion that fails for an argument fails the field and not the request.
        same-as: "6.4.1/algorithm-coerce-argument-values"
  - number: "6.4.2"
    title: Value Resolution
    anchor: sec-Value-Resolution
    fingerprint: text:31955f3f
    requirements:
      - id: system-provides-values
        level: must
        fingerprint: "24b241fc-4bcbc55132b0876172715eab"
        summary: The values of fields come from the service's own resolvers.
      - id: algorithm-resolve-field-value
        level: must
        kind: algorithm
        anchor: ResolveFieldValue()
        fingerprint: "0005b533-36efc96f2e0629d00cc4b732"
        summary: The field's resolver is called with the parent value and the arguments.
  - number: "6.4.3"
    title: Value Completion
    anchor: sec-Value-Completion
    fingerprint: text:eebc3fca code:6c508125
    requirements:
      - id: algorithm-complete-value
        level: must
        kind: algorithm
        anchor: CompleteValue()
        fingerprint: "2693fa6d-18cbadaa12180cfc4b834e4e"
        summary: "A resolved value is checked and shaped by its type: non-null, list, leaf or object."
      - id: algorithm-coerce-result
        level: must
        kind: algorithm
        anchor: CoerceResult()
        fingerprint: "9e21ac06-914ea1aff29be5f6dfd77c86"
        summary: A leaf goes through its type's result coercion, whose failure is a field error.
      - id: coerced-result-is-valid
        level: must
        anchor: CoerceResult()
        fingerprint: "732e4589-d05aa9231b893bf6e380bc41"
        summary: Result coercion yields a valid value of the type and never null.
      - id: abstract-type-is-resolved
        level: must
        anchor: sec-Value-Completion.Resolving-Abstract-Types
        fingerprint: "9ea26116-2c05750af403a3c6ffc44546"
        summary: A value of an interface or union is completed as one of its possible object types.
        note: The spec does not say how a service reports a value of no possible type. The tests ask only for an error and no object.
      - id: algorithm-resolve-abstract-type
        level: must
        kind: algorithm
        anchor: ResolveAbstractType()
        fingerprint: "2fc6d054-f60ee0577b5321f2fd555082"
        summary: The type system names the object type of an abstract value.
      - id: algorithm-collect-subfields
        level: must
        kind: algorithm
        anchor: MergeSelectionSets()
        fingerprint: "2a56ac0a-2158e00562cb00848aca5eda"
        summary: The subfields of all fields with one response name are collected together.
  - number: "6.4.4"
    title: Handling Field Errors
    anchor: sec-Handling-Field-Errors
    aliases:
      - sec-Handling-Field-Errors
    fingerprint: text:cc3b884e
    requirements:
      - id: errors-are-reported
        level: should
        fingerprint: "85bde399-9ddd23ab952fdb10bbe8b704"
        summary: Field errors appear in the response beside partial data.
      - id: raised-error-becomes-null
        level: must
        fingerprint: ff230392-15ef628414af8cf5ba6be82c
        summary: A field or list item that raises an error counts as null, and the error is listed.
      - id: null-at-non-null-is-an-error
        level: must
        fingerprint: "73445b27-a76d6a4fc45d0a45bec9a5ad"
        summary: Null at a non-null position is listed as an error.
      - id: error-is-not-repeated
        level: must
        fingerprint: "6552e7e0-adcc6a67805718751d4be4a9"
        summary: A null that a listed error caused adds no further error.
      - id: one-error-per-position
        level: should
        fingerprint: "16a12e93-6f08200690911891a447e7ac"
        summary: No position has more than one error.
      - id: error-stops-at-nullable-parent
        level: must
        fingerprint: be9e12d0-be45eb16516dc8f5eeb73f7a
        summary: An error rises until it meets a position that allows null.
        note: The "may" in this sentence means that a position is nullable. Where the error stops is stated without any choice.
      - id: null-item-nulls-the-list
        level: must
        fingerprint: "370f9601-10d0d94211dfc255e731a318"
        summary: One null among non-null items makes the list itself null.
      - id: error-at-the-root-nulls-data
        level: should
        fingerprint: "398880d9-e9ec41a4a2a97a67fb7ea7a1"
        summary: With no nullable position above an error, data is null.
  - number: "7"
    title: Response
    anchor: sec-Response
    fingerprint: text:111836bd
    requirements:
      - id: response-is-well-formed
        level: must
        fingerprint: "82c845d4-138abcb5b8ce71c43cf0ecc3"
        summary: Every request, however bad, gets a response of the specified form.
      - id: data-and-errors-may-coexist
        level: may
        fingerprint: "76d0b98c-06f1ce4d46f7f17e97e556a0"
        summary: One response can hold partial data and errors.
  - number: "7.1"
    title: Response Format
    anchor: sec-Response-Format
    fingerprint: text:b78b1d9b
    requirements:
      - id: result-is-a-map
        level: must
        fingerprint: "843b6b05-0236b513405b4b54f700e084"
        summary: A response is a map.
      - id: result-has-errors
        level: must
        fingerprint: c15ba62a-d138efa20ecad0829ee0a4c2
        summary: A raised error gives the result an errors entry.
      - id: no-errors-entry-without-errors
        level: must
        fingerprint: "650bba45-c8fbef9f9e865b1fbba220eb"
        summary: When nothing went wrong, the errors entry is left out.
      - id: result-has-data
        level: must
        fingerprint: "3c493699-d12e6da01adac0821af0a4ae"
        summary: Once execution has begun, there is a data entry.
      - id: request-error-result-has-no-data
        level: must
        fingerprint: "8a8b7d8f-d9f963a10287f177bd531439"
        summary: A failed request has no data entry, not even a null one.
      - id: result-may-have-extensions
        level: may
        fingerprint: "066faa05-fbf355e3d5f04282bfe1b7ca"
        summary: A result can carry extensions.
      - id: extensions-is-a-map
        level: must
        fingerprint: "46707d8b-d3461ee0cce98b64a720667a"
        summary: A response's extensions, when present, are a map.
      - id: result-has-no-other-entries
        level: must
        fingerprint: "3a2e8347-c10b765300caebd6fba56acb"
        summary: A result has nothing but data, errors and extensions.
      - id: request-error-result-is-a-map
        level: must
        summary: The answer to a failed request is a map.
        same-as: "7.1/result-is-a-map"
      - id: request-error-result-may-have-extensions
        level: may
        summary: The answer to a failed request can carry extensions.
      - id: stream-holds-execution-results
        level: must
        summary: Each event of a subscription is a response of this format.
        same-as: "6.2.3.2/algorithm-map-source-to-response-event"
  - number: "7.1.1"
    title: Data
    anchor: sec-Data
    fingerprint: text:e1ab5d01
    requirements:
      - id: early-error-gives-no-data
        level: should
        fingerprint: "48c4fc57-c1ed4dd73915d357ecf320ac"
        summary: An error before execution gives a response without data.
        same-as: "7.1/request-error-result-has-no-data"
      - id: fatal-error-gives-null-data
        level: should
        fingerprint: "4aa00ef3-dda8434658211176f977aca0"
        summary: A field error that leaves nothing valid gives null as data.
      - id: data-is-root-object
        level: must
        summary: The data is an object of the root type of the operation.
  - number: "7.1.2"
    title: Errors
    anchor: sec-Errors
    fingerprint: text:b85b5888 code:0ce2ead0
    requirements:
      - id: no-errors-no-entry
        level: should
        fingerprint: "04fd929b-95f84f9ffe07d074ea65bdfd"
        summary: A request without errors gets no errors entry.
        same-as: "7.1/no-errors-entry-without-errors"
      - id: request-errors-are-a-list
        level: must
        fingerprint: d043bdc8-c5ec6389d9c79064b7dba4a8
        summary: A response without data has a list of errors that is not empty.
      - id: request-error-result-has-errors
        level: must
        fingerprint: d18280ce-9b1fc9eec90e3b62b047bd63
        summary: A response without data has at least one error.
        same-as: "7.1.2/request-errors-are-a-list"
      - id: request-error-says-why
        level: should
        fingerprint: "6ea89d57-82e9570525179675eb01e69d"
        summary: At least one error accounts for the lack of data.
        same-as: "7.1.2/request-errors-are-a-list"
      - id: data-may-come-with-errors
        level: may
        fingerprint: "1c59ed35-c5e6771ec4639cf2977bb0e0"
        summary: Field errors can stand beside data.
      - id: field-errors-are-listed
        level: should
        fingerprint: "9e702037-3d19aede6e1af17ed36569d6"
        summary: The errors beside data are those that the fields raised.
        same-as: "7.1/result-has-errors"
      - id: causes-of-request-errors
        level: may
        anchor: sec-Errors.Request-errors
        fingerprint: "4fd18c96-51f0904a60961296985b6469"
        summary: Bad syntax, an invalid document, an unclear operation or bad variables can fail a request.
      - id: request-error-gives-its-result
        level: must
        anchor: sec-Errors.Request-errors
        fingerprint: "561550c0-c1cd63013097f577b06ba5ac"
        summary: After a request error nothing is executed, and there is no data entry.
        same-as: "7.1/request-error-result-has-no-data"
      - id: request-error-halts-without-data
        level: must
        anchor: sec-Errors.Request-errors
        fingerprint: a00c8f13-d7bed25b0a5d9261eef2beb7
        summary: A request error is listed among the errors.
        same-as: "7.1.2/request-errors-are-a-list"
      - id: causes-of-execution-errors
        level: may
        anchor: sec-Errors.Field-errors
        fingerprint: "182ce864-607258b6e487be944b811cea"
        summary: A resolver or result coercion can fail a field.
      - id: field-error-leaves-data
        level: must
        anchor: sec-Errors.Field-errors
        fingerprint: "0218ea87-e3ec2548f8151144fefba6a8"
        summary: After a field error there is still a data entry.
        same-as: "7.1/result-has-data"
      - id: every-field-error-is-listed
        level: should
        anchor: sec-Errors.Field-errors
        fingerprint: "214d9d48-ef50d6dd481dd0f5cca3e6b7"
        summary: No field error is left out of the list.
      - id: error-has-message
        level: must
        anchor: sec-Errors.Error-result-format
        fingerprint: "21e5aefb-c5f0c8ea009e729452f1653e"
        summary: Each error has a message, which is a string.
      - id: error-has-locations
        level: should
        anchor: sec-Errors.Error-result-format
        fingerprint: "4ae89832-6930a389020a1cd436d03c2e"
        summary: An error with a place in the document gives its line and column, counted from one.
        note: The spec does not say which syntax element an error belongs to, so any place within the element at fault is accepted. Nor does it say whether a column counts bytes, code units or characters. Where the error to be located is never raised, the test is blocked.
      - id: error-has-path
        level: must
        anchor: sec-Errors.Error-result-format
        fingerprint: "23b4d437-4b15cef1608a94d47fe0f626"
        summary: An error of a field or list item has the path of that position.
      - id: path-is-a-list
        level: should
        anchor: sec-Errors.Error-result-format
        fingerprint: "197cc647-921fc8e2ba1feed6387e9d2c"
        summary: A path is a list with one segment for each step from the root.
      - id: path-segment-types
        level: should
        anchor: sec-Errors.Error-result-format
        fingerprint: efd7af1e-921442b5c498fef5e8448327
        summary: Names in a path are strings, and list indices are integers from zero.
      - id: path-uses-aliases
        level: should
        anchor: sec-Errors.Error-result-format
        fingerprint: "5e15e1ce-0923ecaf9b1d7f5495ccb57c"
        summary: A path names an aliased field by its alias.
      - id: propagated-error-keeps-its-path
        level: should
        anchor: sec-Errors.Error-result-format
        fingerprint: "8e318d5f-417cf3873294b79698e4a4ad"
        summary: The path leads to where the error arose, even if that part of the data was nulled.
      - id: error-may-have-extensions
        level: may
        anchor: sec-Errors.Error-result-format
        fingerprint: "4c6d37a9-7303874bc077c5fb8b636059"
        summary: An error can carry extensions.
      - id: error-extensions-is-a-map
        level: must
        anchor: sec-Errors.Error-result-format
        fingerprint: "33aa2752-d3461ee0cce98b64a720667a"
        summary: An error's extensions, when present, are a map.
      - id: error-has-no-other-entries
        level: should
        anchor: sec-Errors.Error-result-format
        fingerprint: "19ff9b1c-86720e19813174b5bcc7ad65"
        summary: An error has nothing but a message, locations, a path and extensions.
      - id: result-errors-are-a-list
        level: must
        summary: That entry lists the raised errors, and is never empty.
      - id: result-error-is-a-map
        level: must
        summary: Each field error is a map in the error format.
      - id: request-error-is-a-map
        level: must
        summary: Each request error is a map in the error format.
        same-as: "7.1.2/result-error-is-a-map"
      - id: error-position-is-null
        level: must
        summary: A failed position is null or absent in the data, and its error is listed.
        same-as: "6.4.4/raised-error-becomes-null"
      - id: execution-error-has-a-position
        level: must
        summary: Each field error belongs to one field or list item.
        same-as: "7.1.2/error-has-path"
  - number: "7.2"
    title: Serialization Format
    anchor: sec-Serialization-Format
    fingerprint: text:cc345544
    requirements:
      - id: client-picks-a-capable-format
        level: should
        fingerprint: "8c07cfb9-48f580d62ab39a649443ef4d"
        summary: A client chooses a format that can carry the main kinds of value.
        untestable: "It is the client's choice, and the driver protocol has already made it: JSON."
      - id: format-has-four-primitives
        level: must
        fingerprint: "1d0345b3-458a18ef7792385053519f17"
        summary: Maps, lists, strings and null can each be represented.
      - id: format-has-scalar-primitives
        level: should
        fingerprint: "4e5b0c98-07f708d3410d3b754c834e8b"
        summary: Booleans, integers, floats and enum values are represented as such, or by a simpler stand-in.
      - id: format-may-encode-more
        level: may
        fingerprint: b0426ffa-0bf36e8734930f55121768ce
        summary: A format can have further kinds of value, as for custom scalars.
  - number: "7.2.1"
    title: JSON Serialization
    anchor: sec-JSON-Serialization
    fingerprint: text:9dfdc68f tables:cbaca862
    requirements:
      - id: json-values
        level: should
        fingerprint: "4f816d28-0a8a9d08405690e7a212658d"
        summary: In JSON each kind of GraphQL value takes its natural form, and an enum value is a string.
        note: A driver writes the JSON, so the tests judge the kinds of value in the result that the implementation gives it.
  - number: "7.2.2"
    title: Serialized Map Ordering
    anchor: sec-Serialized-Map-Ordering
    fingerprint: text:b71c58c0
    requirements:
      - id: map-keeps-request-order
        level: should
        fingerprint: "9e974d40-b45954b6c219d08d0053d67f"
        summary: Entries are written in the order in which their fields were requested.
      - id: ordered-map-follows-collection
        level: should
        fingerprint: "68a26d6a-b8d1c6e04320b2f1246b7a41"
        summary: That order is the one that field collection gives.
        same-as: "7.2.2/map-keeps-request-order"
      - id: json-keeps-order-textually
        level: should
        fingerprint: d89177a3-aab96c86100c1dc161d17921
        summary: A format with unordered maps, such as JSON, still writes the entries in that order.
        same-as: "7.2.2/map-keeps-request-order"
        note: A driver writes the JSON, so the tests judge the order of the maps that the implementation gives it.
  - number: A
    title: "Appendix: Notation Conventions"
    anchor: sec-Appendix-Notation-Conventions
    fingerprint: text:a00638ff
    normative: false
    note: Explains the notation of grammars and algorithms. Its productions and algorithms only illustrate that notation.
  - number: A.1
    title: Context-Free Grammar
    anchor: sec-Context-Free-Grammar
    fingerprint: text:b650d5a4
    requirements:
      - id: grammar-non-terminal-with-single-definition
        level: must
        kind: production
        anchor: NonTerminalWithSingleDefinition
        fingerprint: a54284a3-691b1be5856f0f8da69608e9
        summary: Illustrates a production with one definition.
      - id: grammar-non-terminal-with-many-definitions
        level: must
        kind: production
        anchor: NonTerminalWithManyDefinitions
        fingerprint: "62fc2659-17456e5417fe2f9d8524fb8b"
        summary: Illustrates a production with alternatives.
      - id: recursive-definitions
        level: may
        fingerprint: e8c2ecf0-ca47daa8d6621b606a51c9b1
        summary: Productions can be recursive.
      - id: grammar-list-of-letter-a
        level: must
        kind: production
        anchor: ListOfLetterA
        fingerprint: "8c1c5b2d-88c9f4a5df3189f14842568b"
        summary: Illustrates a recursive production.
  - number: A.2
    title: Lexical and Syntactical Grammar
    anchor: sec-Lexical-and-Syntactical-Grammar
    fingerprint: text:224f0e47
    requirements:
      - id: lexical-has-no-ignored
        level: must
        fingerprint: "90accdbd-2358f2c2d57d2b8b05534fec"
        summary: A lexical production leaves no room for ignored characters.
      - id: grammar-word
        level: must
        kind: production
        anchor: Word
        fingerprint: c9d3ab1b-88a39917d7912d7cb0d2809d
        summary: Illustrates a lexical production.
      - id: syntactic-allows-ignored
        level: may
        fingerprint: "339ce552-475735c51c77ab746d130e55"
        summary: A syntactic production allows ignored characters around its tokens.
      - id: grammar-sentence
        level: must
        kind: production
        anchor: Sentence
        fingerprint: "140b4275-4a967a4ba191626c73176ec4"
        summary: Illustrates a syntactic production.
  - number: A.3
    title: Grammar Notation
    anchor: sec-Grammar-Notation
    fingerprint: text:88a0dfff
    requirements:
      - id: but-not
        level: may
        anchor: sec-Grammar-Notation.Constraints
        fingerprint: "0e47a6eb-1072da6b611dd875f9734388"
        summary: A production can exclude some expansions.
      - id: grammar-safe-word
        level: must
        kind: production
        anchor: SafeWord
        fingerprint: ccf0d7d7-1bfb4f73ca961567b6d300cd
        summary: Illustrates one exclusion.
      - id: several-exclusions
        level: may
        anchor: sec-Grammar-Notation.Constraints
        fingerprint: "91634dbd-4841d763439303442b338f4e"
        summary: A production can have several exclusions.
      - id: grammar-non-boolean-name
        level: must
        kind: production
        anchor: NonBooleanName
        fingerprint: "900d1e77-106162792ed11f88e2a9e49c"
        summary: Illustrates several exclusions.
      - id: lookahead
        level: may
        anchor: sec-Grammar-Notation.Lookahead-Restrictions
        fingerprint: e2fcb9e7-18d29ef9c29dd55eaa51bd98
        summary: A production can restrict what follows it.
      - id: grammar-word
        level: must
        kind: production
        anchor: Word
        fingerprint: "61e5a860-88a21b1fdf902ef970cac17d"
        summary: Illustrates a lookahead restriction.
      - id: grammar-sentence
        level: must
        kind: production
        anchor: Sentence
        fingerprint: ad18e0a9-53a67e0b39d503ec773e7371
        summary: Illustrates an optional symbol.
      - id: grammar-sentence-2
        level: must
        kind: production
        anchor: Sentence
        fingerprint: "2cbdd084-57267e0979f513ec773e7375"
        summary: Spells out the optional symbol as alternatives.
      - id: grammar-book
        level: must
        kind: production
        anchor: Book
        fingerprint: "967441d3-34c210e6ad572b2980dc3e04"
        summary: Illustrates a repeated symbol.
      - id: grammar-book-2
        level: must
        kind: production
        anchor: Book
        fingerprint: d863ba28-30c218c6bd177f2de1d53204
        summary: Spells out the repeated symbol with a list production.
      - id: grammar-page-list
        level: must
        kind: production
        anchor: Page_list
        fingerprint: c4244eaa-f324806eb5c61d55b05ea205
        summary: The list production for that repeated symbol.
      - id: grammar-example
        level: must
        kind: production
        anchor: Example
        fingerprint: "9d879793-db8590700ac8f02986e587ed"
        summary: Illustrates a production with a parameter.
      - id: grammar-example-2
        level: must
        kind: production
        anchor: Example
        fingerprint: "726144f4-cb9d78310b5adaa984f037af"
        summary: Spells out that production with the parameter off.
      - id: grammar-example-param
        level: must
        kind: production
        anchor: Example_param
        fingerprint: "4760b4ef-d39d30640ad8f02986e50fe9"
        summary: Spells out that production with the parameter on.
  - number: A.4
    title: Grammar Semantics
    anchor: sec-Grammar-Semantics
    fingerprint: text:5ff789b9
    requirements:
      - id: semantics-string-value
        level: must
        kind: algorithm
        fingerprint: "2516e146-249aab241591cf4fb9d863a8"
        summary: Illustrates static semantics with the empty string.
      - id: semantics-string-value-2
        level: must
        kind: algorithm
        fingerprint: f9272dd1-1cca4e32741cdd5d900e4fa8
        summary: Illustrates static semantics with a string of characters.
  - number: A.5
    title: Algorithms
    anchor: sec-Algorithms
    fingerprint: text:59a0befe
    requirements:
      - id: algorithm-steps
        level: may
        fingerprint: "487624d4-54ebc15154775a5458a7fde7"
        summary: Lists what a step of an algorithm can do.
      - id: algorithm-fibonacci
        level: must
        kind: algorithm
        anchor: Fibonacci()
        fingerprint: "52a57053-b175b23b9c1fb407d9489c65"
        summary: Illustrates the notation of algorithms.
  - number: B
    title: "Appendix: Grammar Summary"
    anchor: sec-Appendix-Grammar-Summary
    fingerprint: empty
    normative: false
    note: Repeats the productions of chapters 2 and 3, which are tested there.
  - number: B.1
    title: Source Text
    anchor: sec-Appendix-Grammar-Summary.Source-Text
    fingerprint: empty
    requirements:
      - id: grammar-source-character
        level: must
        kind: production
        anchor: SourceCharacter
        fingerprint: "49eab2a6-6da4bd699ab86a129b931dc4"
        summary: Repeats the production for source character.
  - number: B.2
    title: Ignored Tokens
    anchor: sec-Appendix-Grammar-Summary.Ignored-Tokens
    fingerprint: empty
    requirements:
      - id: grammar-ignored
        level: must
        kind: production
        anchor: Ignored
        fingerprint: c0514f93-e097b9c3615a09723cfb13ec
        summary: Repeats the production for ignored.
      - id: grammar-unicode-bom
        level: must
        kind: production
        anchor: UnicodeBOM
        fingerprint: "5d445e3f-39e39d032241a42ee70a6247"
        summary: Repeats the production for unicode bom.
      - id: grammar-whitespace
        level: must
        kind: production
        anchor: WhiteSpace
        fingerprint: "4ab0a7bc-3b97cd2218196870964bd7da"
        summary: Repeats the production for whitespace.
      - id: grammar-line-terminator
        level: must
        kind: production
        anchor: LineTerminator
        fingerprint: "2c6f3543-591a0f49713d79d1097e1540"
        summary: Repeats the production for line terminator.
      - id: grammar-comment
        level: must
        kind: production
        anchor: Comment
        fingerprint: "2adac289-3c1d79caa9d0137b5e1de3c6"
        summary: Repeats the production for comment.
      - id: grammar-comment-char
        level: must
        kind: production
        anchor: CommentChar
        fingerprint: f15d505f-501bc4bb38f15172a7da1389
        summary: Repeats the production for comment char.
      - id: grammar-comma
        level: must
        kind: production
        anchor: Comma
        fingerprint: "3e5750ab-cce985eb500ad3d709b8aea0"
        summary: Repeats the production for comma.
  - number: B.3
    title: Lexical Tokens
    anchor: sec-Appendix-Grammar-Summary.Lexical-Tokens
    fingerprint: text:d8708333
    requirements:
      - id: grammar-token
        level: must
        kind: production
        anchor: Token
        fingerprint: "6033151c-db3061ecbe3f6a135372b251"
        summary: Repeats the production for token.
      - id: grammar-punctuator
        level: must
        kind: production
        anchor: Punctuator
        fingerprint: "78e4eb66-63d0d440b9408a137331aa4b"
        summary: Repeats the production for punctuator.
      - id: grammar-name
        level: must
        kind: production
        anchor: Name
        fingerprint: "21eee8be-f432405d337b523b6e928a7b"
        summary: Repeats the production for name.
      - id: grammar-name-start
        level: must
        kind: production
        anchor: NameStart
        fingerprint: "6a9e7e3c-243ab19dd8f560dae2e32eb7"
        summary: Repeats the production for name start.
      - id: grammar-name-continue
        level: must
        kind: production
        anchor: NameContinue
        fingerprint: "9e417074-8d33bb9f904e514b76410600"
        summary: Repeats the production for name continue.
      - id: grammar-letter
        level: must
        kind: production
        anchor: Letter
        fingerprint: "1d5c7ca1-3b6c9dd1228aa2bb2511c0c1"
        summary: Repeats the production for letter.
      - id: grammar-digit
        level: must
        kind: production
        anchor: Digit
        fingerprint: "571067a0-c2335225596ba31289a3c65f"
        summary: Repeats the production for digit.
      - id: grammar-int-value
        level: must
        kind: production
        anchor: IntValue
        fingerprint: "0326351d-150a730de93292533452e0b9"
        summary: Repeats the production for int value.
      - id: grammar-integer-part
        level: must
        kind: production
        anchor: IntegerPart
        fingerprint: f62e8f51-3285373ececeee26d0f3689a
        summary: Repeats the production for integer part.
      - id: grammar-negative-sign
        level: must
        kind: production
        anchor: NegativeSign
        fingerprint: "059b1bf2-c6432dac15b30bb750d7272b"
        summary: Repeats the production for negative sign.
      - id: grammar-non-zero-digit
        level: must
        kind: production
        anchor: NonZeroDigit
        fingerprint: "559fdfc7-989d56298a1b3b24faf07319"
        summary: Repeats the production for non zero digit.
      - id: grammar-float-value
        level: must
        kind: production
        anchor: FloatValue
        fingerprint: "2cee8f15-fc9273eeda3e62d7243365e9"
        summary: Repeats the production for float value.
      - id: grammar-fractional-part
        level: must
        kind: production
        anchor: FractionalPart
        fingerprint: "2380e42c-ca3c71cec8b1a076de87143a"
        summary: Repeats the production for fractional part.
      - id: grammar-exponent-part
        level: must
        kind: production
        anchor: ExponentPart
        fingerprint: a9b8b2a3-fefdfae86695c111fdc31692
        summary: Repeats the production for exponent part.
      - id: grammar-exponent-indicator
        level: must
        kind: production
        anchor: ExponentIndicator
        fingerprint: f314c189-abb3cee319dd2695ffad2e3a
        summary: Repeats the production for exponent indicator.
      - id: grammar-sign
        level: must
        kind: production
        anchor: Sign
        fingerprint: "8f3f7795-79f5c44139388a21fd8d6a45"
        summary: Repeats the production for sign.
      - id: grammar-string-value
        level: must
        kind: production
        anchor: StringValue
        fingerprint: ffea9c6a-8d082bd09f934d1f3395e711
        summary: Repeats the production for string value.
      - id: grammar-string-character
        level: must
        kind: production
        anchor: StringCharacter
        fingerprint: "1ef3be3a-584bc171dbb8496cfad91495"
        summary: Repeats the production for string character.
      - id: grammar-escaped-unicode
        level: must
        kind: production
        anchor: EscapedUnicode
        fingerprint: b52a8dfe-2a1307f9ec4eea1456f45c69
        summary: Repeats the production for escaped unicode.
      - id: grammar-escaped-character
        level: must
        kind: production
        anchor: EscapedCharacter
        fingerprint: dba5dfb6-e9519c85aa62aba55ef81614
        summary: Repeats the production for escaped character.
      - id: grammar-block-string-character
        level: must
        kind: production
        anchor: BlockStringCharacter
        fingerprint: bb91cc63-9a4b00519db95d6ae3c334dd
        summary: Repeats the production for block string character.
  - number: B.4
    title: Document Syntax
    anchor: sec-Document-Syntax
    fingerprint: empty
    requirements:
      - id: grammar-document
        level: must
        kind: production
        anchor: Document
        fingerprint: "3ff76626-60405b0534d397ce5a0e378e"
        summary: Repeats the production for document.
      - id: grammar-definition
        level: must
        kind: production
        anchor: Definition
        fingerprint: "4edc793b-b0b842d155e3aad90a60c8c8"
        summary: Repeats the production for definition.
      - id: grammar-executable-document
        level: must
        kind: production
        anchor: ExecutableDocument
        fingerprint: "6cd787f2-e0a400723ba14e900d148f6c"
        summary: Repeats the production for executable document.
      - id: grammar-executable-definition
        level: must
        kind: production
        anchor: ExecutableDefinition
        fingerprint: "5194623a-7fc5159a9ca1ef3d2a46a84b"
        summary: Repeats the production for executable definition.
      - id: grammar-operation-definition
        level: must
        kind: production
        anchor: OperationDefinition
        fingerprint: c6c28c29-3a356d7f528e37594d6101bd
        summary: Repeats the production for operation definition.
      - id: grammar-operation-type
        level: must
        kind: production
        anchor: OperationType
        fingerprint: a50609da-d2f1d6567439a383b1a0b12e
        summary: Repeats the production for operation type.
      - id: grammar-selection-set
        level: must
        kind: production
        anchor: SelectionSet
        fingerprint: "5ffab0c1-af966c66e0609ea1b709dfbd"
        summary: Repeats the production for selection set.
      - id: grammar-selection
        level: must
        kind: production
        anchor: Selection
        fingerprint: "85dd5f37-86055c6de07a28c1c662b39c"
        summary: Repeats the production for selection.
      - id: grammar-field
        level: must
        kind: production
        anchor: Field
        fingerprint: e6ce5d6e-3c34755dcbd85adb60283280
        summary: Repeats the production for field.
      - id: grammar-alias
        level: must
        kind: production
        anchor: Alias
        fingerprint: cbcf61ed-d2f77d412fe1ceb3c9ef5710
        summary: Repeats the production for alias.
      - id: grammar-arguments
        level: must
        kind: production
        anchor: Arguments
        fingerprint: a53e65a2-c138b95d8c77cfd606e0b5b6
        summary: Repeats the production for arguments.
      - id: grammar-argument
        level: must
        kind: production
        anchor: Argument
        fingerprint: "086c7012-5736f5ed0ffd96ba4f523936"
        summary: Repeats the production for argument.
      - id: grammar-fragment-spread
        level: must
        kind: production
        anchor: FragmentSpread
        fingerprint: "33af925c-143fb27bb2fa106be00b833b"
        summary: Repeats the production for fragment spread.
      - id: grammar-inline-fragment
        level: must
        kind: production
        anchor: InlineFragment
        fingerprint: c75de939-3034257bb11c17d1f520d3c0
        summary: Repeats the production for inline fragment.
      - id: grammar-fragment-definition
        level: must
        kind: production
        anchor: FragmentDefinition
        fingerprint: "3223cb3a-a036257832ba125b7502b257"
        summary: Repeats the production for fragment definition.
      - id: grammar-fragment-name
        level: must
        kind: production
        anchor: FragmentName
        fingerprint: b7567e1e-8af32d61bff01311f8fb868d
        summary: Repeats the production for fragment name.
      - id: grammar-type-condition
        level: must
        kind: production
        anchor: TypeCondition
        fingerprint: "3c72686e-20be3b45caa20ca236c83600"
        summary: Repeats the production for type condition.
      - id: grammar-value
        level: must
        kind: production
        anchor: Value
        fingerprint: "6fb2f321-5f1e00ff17d18a861f60a357"
        summary: Repeats the production for value.
      - id: grammar-boolean-value
        level: must
        kind: production
        anchor: BooleanValue
        fingerprint: "7501e0ed-f3d0a6a2edb8ab37e42df639"
        summary: Repeats the production for boolean value.
      - id: grammar-null-value
        level: must
        kind: production
        anchor: NullValue
        fingerprint: f5f8ad41-95e8159ab41280f9b3c9389b
        summary: Repeats the production for null value.
      - id: grammar-enum-value
        level: must
        kind: production
        anchor: EnumValue
        fingerprint: dab54fcc-9221657bfe901ff0f26266dd
        summary: Repeats the production for enum value.
      - id: grammar-list-value
        level: must
        kind: production
        anchor: ListValue
        fingerprint: fc87a878-16750e590efc9b9a0fd32bd7
        summary: Repeats the production for list value.
      - id: grammar-object-value
        level: must
        kind: production
        anchor: ObjectValue
        fingerprint: a81221a2-8356c37ef78c47e61a9383f7
        summary: Repeats the production for object value.
      - id: grammar-object-field
        level: must
        kind: production
        anchor: ObjectField
        fingerprint: "6428f300-5736f1092fed4eba4b0611b4"
        summary: Repeats the production for object field.
      - id: grammar-variables-definition
        level: must
        kind: production
        anchor: VariableDefinitions
        fingerprint: db0d633e-0b60c5d3c3b6339a65904218
        summary: Repeats the production for variables definition.
      - id: grammar-variable-definition
        level: must
        kind: production
        anchor: VariableDefinition
        fingerprint: "8026c212-971f61515743bb929c00638f"
        summary: Repeats the production for variable definition.
      - id: grammar-variable
        level: must
        kind: production
        anchor: Variable
        fingerprint: "92603176-7ca6dcdc2fdbdaa567003fc0"
        summary: Repeats the production for variable.
      - id: grammar-default-value
        level: must
        kind: production
        anchor: DefaultValue
        fingerprint: "4d263927-55577ef80e679bbe0a8e2b86"
        summary: Repeats the production for default value.
      - id: grammar-type
        level: must
        kind: production
        anchor: Type
        fingerprint: f45c0be8-0f0a7a047603fcc0cbecf8af
        summary: Repeats the production for type.
      - id: grammar-named-type
        level: must
        kind: production
        anchor: NamedType
        fingerprint: f54a1ea7-d4e57a5debe07af862c89642
        summary: Repeats the production for named type.
      - id: grammar-list-type
        level: must
        kind: production
        anchor: ListType
        fingerprint: b9f583bb-2e44413c7e0ff996e42fb26f
        summary: Repeats the production for list type.
      - id: grammar-non-null-type
        level: must
        kind: production
        anchor: NonNullType
        fingerprint: "0e67de2a-cf427eb56623fcd893c6feab"
        summary: Repeats the production for non null type.
      - id: grammar-directives
        level: must
        kind: production
        anchor: Directives
        fingerprint: b56eabad-c63c037add8d6a9be98df3ec
        summary: Repeats the production for directives.
      - id: grammar-directive
        level: must
        kind: production
        anchor: Directive
        fingerprint: cd8644db-c136ee491cdde7dbd0b6f5b4
        summary: Repeats the production for directive.
      - id: grammar-type-system-document
        level: must
        kind: production
        anchor: TypeSystemDocument
        fingerprint: fe630bdc-97c190ea00c2145d3fb1bef3
        summary: Repeats the production for type system document.
      - id: grammar-type-system-definition
        level: must
        kind: production
        anchor: TypeSystemDefinition
        fingerprint: "8fe2f520-8c899093bd757c14af11b6c6"
        summary: Repeats the production for type system definition.
      - id: grammar-type-system-extension-document
        level: must
        kind: production
        anchor: TypeSystemExtensionDocument
        fingerprint: d743cdea-b43a4f1e8e7990575be0b2e0
        summary: Repeats the production for type system extension document.
      - id: grammar-type-system-definition-or-extension
        level: must
        kind: production
        anchor: TypeSystemDefinitionOrExtension
        fingerprint: "65d18618-792892d5cae8f850c281af92"
        summary: Repeats the production for type system definition or extension.
      - id: grammar-type-system-extension
        level: must
        kind: production
        anchor: TypeSystemExtension
        fingerprint: "897f0774-bd3688776960961e93ea88d4"
        summary: Repeats the production for type system extension.
      - id: grammar-schema-definition
        level: must
        kind: production
        anchor: SchemaDefinition
        fingerprint: "9a2b553d-862fdbdedd67c133b0c190c4"
        summary: Repeats the production for schema definition.
      - id: grammar-schema-extension
        level: must
        kind: production
        anchor: SchemaExtension
        fingerprint: "686af6d0-1d5c195fcfe4d2ff38619344"
        summary: Repeats the production for schema extension.
      - id: grammar-root-operation-type-definition
        level: must
        kind: production
        anchor: RootOperationTypeDefinition
        fingerprint: "12fdded9-bfb57a6c90e3b0730660dca3"
        summary: Repeats the production for root operation type definition.
      - id: grammar-description
        level: must
        kind: production
        anchor: Description
        fingerprint: b04db3d6-5139caa8557f4fb74850500d
        summary: Repeats the production for description.
      - id: grammar-type-definition
        level: must
        kind: production
        anchor: TypeDefinition
        fingerprint: "6ff3c599-c6f2c67cb85457a5c61f7399"
        summary: Repeats the production for type definition.
      - id: grammar-type-extension
        level: must
        kind: production
        anchor: TypeExtension
        fingerprint: "8f72e686-a6baecd6f1d6afba51ce8a91"
        summary: Repeats the production for type extension.
      - id: grammar-scalar-type-definition
        level: must
        kind: production
        anchor: ScalarTypeDefinition
        fingerprint: "701ae8fa-c43cc3fa2fe238139380756d"
        summary: Repeats the production for scalar type definition.
      - id: grammar-scalar-type-extension
        level: must
        kind: production
        anchor: ScalarTypeExtension
        fingerprint: d9c9aee4-c2b683db67e7e053356003af
        summary: Repeats the production for scalar type extension.
      - id: grammar-object-type-definition
        level: must
        kind: production
        anchor: ObjectTypeDefinition
        fingerprint: "58a4ee50-ce367ddcddfe70bbcdc0316e"
        summary: Repeats the production for object type definition.
      - id: grammar-object-type-extension
        level: must
        kind: production
        anchor: ObjectTypeExtension
        fingerprint: "48a65a7c-8c76115e5de572db8d0c1162"
        summary: Repeats the production for object type extension.
      - id: grammar-implements-interfaces
        level: must
        kind: production
        anchor: ImplementsInterfaces
        fingerprint: "8e570a44-66765cddeeefd8b09274745d"
        summary: Repeats the production for implements interfaces.
      - id: grammar-fields-definition
        level: must
        kind: production
        anchor: FieldsDefinition
        fingerprint: "3fddfb2d-0797050ee80fe349ae41de3a"
        summary: Repeats the production for fields definition.
      - id: grammar-field-definition
        level: must
        kind: production
        anchor: FieldDefinition
        fingerprint: "11c3808a-8676569cd362b19b60cab1ed"
        summary: Repeats the production for field definition.
      - id: grammar-arguments-definition
        level: must
        kind: production
        anchor: ArgumentsDefinition
        fingerprint: af71979a-aeb22c74af8a717174eb7fa4
        summary: Repeats the production for arguments definition.
      - id: grammar-input-value-definition
        level: must
        kind: production
        anchor: InputValueDefinition
        fingerprint: "3f1d3b2c-d4175951df47fb93c848e26d"
        summary: Repeats the production for input value definition.
      - id: grammar-interface-type-definition
        level: must
        kind: production
        anchor: InterfaceTypeDefinition
        fingerprint: "079d9d5a-cc36553c5c65703bc5c1b17e"
        summary: Repeats the production for interface type definition.
      - id: grammar-interface-type-extension
        level: must
        kind: production
        anchor: InterfaceTypeExtension
        fingerprint: "860f57b6-887611fe5de5704bddad1166"
        summary: Repeats the production for interface type extension.
      - id: grammar-union-type-definition
        level: must
        kind: production
        anchor: UnionTypeDefinition
        fingerprint: aba96e93-1437c37abfea9abb694041ed
        summary: Repeats the production for union type definition.
      - id: grammar-union-member-types
        level: must
        kind: production
        anchor: UnionMemberTypes
        fingerprint: b124b6b1-6583696c2cf3508970185560
        summary: Repeats the production for union member types.
      - id: grammar-union-type-extension
        level: must
        kind: production
        anchor: UnionTypeExtension
        fingerprint: d73b59a0-4076015affe41ad3e50c430f
        summary: Repeats the production for union type extension.
      - id: grammar-enum-type-definition
        level: must
        kind: production
        anchor: EnumTypeDefinition
        fingerprint: "0e2a5181-0834735dde28da1a6744736c"
        summary: Repeats the production for enum type definition.
      - id: grammar-enum-values-definition
        level: must
        kind: production
        anchor: EnumValuesDefinition
        fingerprint: "53fe2044-9483baba8727d2230664b463"
        summary: Repeats the production for enum values definition.
      - id: grammar-enum-value-definition
        level: must
        kind: production
        anchor: EnumValueDefinition
        fingerprint: "2873fa44-ca54d19456679adb08eb51cc"
        summary: Repeats the production for enum value definition.
      - id: grammar-enum-type-extension
        level: must
        kind: production
        anchor: EnumTypeExtension
        fingerprint: c5973e91-083437fd56a480de7d06030e
        summary: Repeats the production for enum type extension.
      - id: grammar-input-object-type-definition
        level: must
        kind: production
        anchor: InputObjectTypeDefinition
        fingerprint: "7d7a27fa-56354579fe6c723b8fc11b4f"
        summary: Repeats the production for input object type definition.
      - id: grammar-input-fields-definition
        level: must
        kind: production
        anchor: InputFieldsDefinition
        fingerprint: cabbd293-667e19545ba0675d358b5f61
        summary: Repeats the production for input fields definition.
      - id: grammar-input-object-type-extension
        level: must
        kind: production
        anchor: InputObjectTypeExtension
        fingerprint: "1057107d-04353158de2d3172b780534d"
        summary: Repeats the production for input object type extension.
      - id: grammar-directive-definition
        level: must
        kind: production
        anchor: DirectiveDefinition
        fingerprint: "404f9e5f-0ef05e51f7dd9209ed6bc500"
        summary: Repeats the production for directive definition.
      - id: grammar-directive-locations
        level: must
        kind: production
        anchor: DirectiveLocations
        fingerprint: "24dec8c8-35375a73475d3fd6f94fee1f"
        summary: Repeats the production for directive locations.
      - id: grammar-directive-location
        level: must
        kind: production
        anchor: DirectiveLocation
        fingerprint: "59cb5ef0-3485c5f2220e9863bf8c6a0a"
        summary: Repeats the production for directive location.
      - id: grammar-executable-directive-location
        level: must
        kind: production
        anchor: ExecutableDirectiveLocation
        fingerprint: c8d68143-ba3f5584b55973733118b349
        summary: Repeats the production for executable directive location.
      - id: grammar-type-system-directive-location
        level: must
        kind: production
        anchor: TypeSystemDirectiveLocation
        fingerprint: "26f471c7-24084d6ef409cb34cba9dc59"
        summary: Repeats the production for type system directive location.
# End of file.
