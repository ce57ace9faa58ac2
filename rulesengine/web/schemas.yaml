# The API's JSON Schemas, but for `Design` and `Result`, which come from the packs and the engine.
# Later releases may add keys.

Errors:
  type: object
  required: [errors]
  properties:
    errors: {type: array, minItems: 1, items: &problem {$ref: "#/components/schemas/Problem"}}

Problem:
  type: object
  required: [field, cause, mend, file, line, column]
  properties:
    field:
      type: string
      description: A path such as `sections[incomer].height`, `?name` for a parameter, or empty.
    cause: &text {type: string}
    mend: {type: string, description: "What to do about it, or empty."}
    file: {type: [string, "null"]}
    line: {type: [integer, "null"]}
    column: {type: [integer, "null"]}

Verdict:
  enum: [pass, conditional, incomplete, fail, not_applicable]

Schema:
  type: object
  description: A JSON Schema, draft 2020-12.

Standards:
  type: object
  required: [standards]
  properties:
    standards:
      type: array
      items:
        type: object
        required: [id, standard, title, version, says, default]
        properties:
          id: {type: string, description: What a design or a request names it by.}
          standard: {type: string, description: "What results call it: the id, and any house rules that change it."}
          title: *text
          version: *text
          says: *text
          default: {type: boolean, description: It is used where no standard is named.}
          house_rules: &house_rules {$ref: "#/components/schemas/Result/properties/house_rules"}
          supplements: &supplements {$ref: "#/components/schemas/Result/properties/supplements"}

Reasons:
  type: array
  description: The rules behind a verdict.
  items:
    type: object
    required: [rule, step, effect, clause, says]
    properties: {rule: *text, step: *text, effect: *text, clause: *text, says: *text}

Limit:
  type: [object, "null"]
  required: [value, unit, text, set, verdict, obligations, beyond, results]
  properties:
    value: {type: number}
    unit: *text
    text: {type: string, description: "The limit, rounded to the safe side, as a design states it."}
    set: {type: object, additionalProperties: *text, description: "Each field to set, by its path."}
    verdict: &verdict {$ref: "#/components/schemas/Verdict"}
    obligations: &reasons {$ref: "#/components/schemas/Reasons"}
    beyond: {type: [object, "null"], description: What stops the next value.}
    results: &results {$ref: "#/components/schemas/Result/properties/results"}

Solution:
  type: object
  required: [format, standard, title, name, field, find, status, verdict, limit, unconditional, exceptions, obstacles, missing]
  properties:
    format: &format {const: 1}
    standard: *text
    title: *text
    house_rules: *house_rules
    supplements: *supplements
    name: *text
    field: *text
    find: {enum: [most, least]}
    status: {enum: [found, unbounded, none, incomplete]}
    verdict: *verdict
    limit: &limit {$ref: "#/components/schemas/Limit"}
    unconditional: *limit
    item_limit: *limit
    exceptions:
      type: array
      description: Ranges on the safe side of the limit that are not within limits.
      items: {type: object, required: [above, below, verdict, rules]}
    obstacles: *reasons
    missing: &texts {type: array, items: *text}

Differences:
  type: array
  items:
    type: object
    required: [step, name, editions]
    properties:
      step: *text
      name: *text
      editions:
        type: object
        description: The step as each edition has it, by the edition's id.
        additionalProperties: {type: [object, "null"]}

Comparison:
  type: object
  required: [format, name, editions, rules, values]
  properties:
    format: *format
    name: *text
    editions:
      type: array
      description: The design's own comes first. One that cannot take the design has no verdict.
      items:
        type: object
        required: [standard, title, verdict, verdicts, decided_by, missing, results, problems]
        properties:
          standard: *text
          title: *text
          house_rules: *house_rules
          supplements: *supplements
          verdict: &verdict_or_none {anyOf: [*verdict, {type: "null"}]}
          verdicts: {type: object, additionalProperties: *verdict}
          decided_by: *reasons
          missing: *texts
          results: *results
          problems: {type: array, items: *problem}
    rules: &differences {$ref: "#/components/schemas/Differences"}
    values: *differences

Record:
  type: object
  description: The facts as typed, the rules and the result.
  required: [kind, format, digest, signatures, engine, facts, packs, result, checksums]
  properties:
    kind: {const: rulesengine record}
    format: *format
    digest: *text
    signatures: {type: array, items: {type: object, required: [name, role, time, digest, signature]}}
    engine: *text
    facts: {type: object}
    packs:
      type: array
      minItems: 1
      items:
        type: object
        required: [id, version, digest, files]
        properties: {id: *text, version: *text, digest: *text, files: {type: object, additionalProperties: *text}}
    result: {$ref: "#/components/schemas/Result"}
    checksums: {type: object}

Findings:
  type: array
  items:
    type: object
    required: [place, cause, mend]
    properties: {place: *text, cause: *text, mend: *text}

Verification:
  type: object
  required: [format, ok, digest, name, standard, verdict, replay, packs, today, signatures, problem_count, problems]
  properties:
    format: *format
    ok: {type: boolean, description: "The record is genuine, and so are a report's pages. Its verdict may be any, and its signers are not checked."}
    record_ok: {type: boolean, description: "The record is genuine, whatever the pages around it say."}
    pages:
      type: [object, "null"]
      description: Null for a record by itself, which has no pages.
      required: [status, format, maker, checker, cause, unconfirmed_signers]
      properties:
        status: {enum: [agrees, differs, not_checked]}
        format: {enum: [pdf, html]}
        maker: *text
        checker: *text
        cause: *text
        unconfirmed_signers: {type: boolean, description: "The pages say who signed, on their maker's word alone."}
        shown_by: {enum: [seal, certificate, making_again, null], description: What shows that the pages agree.}
        signer: {type: string, description: Whose seal or certificate that is.}
        remarks: {type: array, items: *text}
    digest: *text
    name: *text
    standard: *text
    verdict: *verdict_or_none
    replay: {enum: [agrees, differs, failed, not_run]}
    second_gate: *text
    packs:
      type: array
      items:
        type: object
        required: [id, version, digest, status, trusted]
        properties:
          id: *text
          version: *text
          digest: *text
          status: {enum: [released, changed, unknown]}
          trusted: {type: boolean, description: The server runs this very pack.}
    today:
      type: object
      description: What the installed edition makes of the same facts.
      required: [status]
      properties:
        status: {enum: [same_rules, agrees, decides_otherwise, cannot_decide, not_compared]}
        no_longer_passes: {type: boolean, description: "The record states a pass, and the installed rules give none."}
        decided_by:
          type: array
          description: What gives today's verdict, unless that is a pass.
          items:
            type: object
            required: [kind, id, clause, says]
            properties: {kind: {enum: [rule, missing, fault]}, id: *text, clause: *text, says: *text}
    signatures:
      type: array
      items:
        type: object
        description: Name, role and time are the signer's own claims.
        required: [name, role, time, status]
        properties:
          name: *text
          role: *text
          time: *text
          status: {enum: [unchecked, invalid, uncheckable]}
          kind: {enum: [key, certificate]}
          certificate: {type: string, description: Whom its certificate names. Anyone can make a certificate.}
          same_key: {type: boolean, description: Another signature was made with the same key.}
    problem_count: {type: integer}
    problems: &findings {$ref: "#/components/schemas/Findings"}
    reworded: *findings
