# Under `json`, each command has the paths of its keys; `*` stands for an id.
python: [InputError, InputError.problems, Problem, Problem.cause, Problem.field, Problem.mend, Problem.place, Problem.to_dict,
  Quantity, Quantity.provisional, Quantity.unit, Quantity.value, Result, Result.explain, Result.missing, Result.results,
  Result.standard, Result.to_dict, Result.verdict, Verdict, Verdict.CONDITIONAL, Verdict.FAIL, Verdict.INCOMPLETE,
  Verdict.NOT_APPLICABLE, Verdict.PASS, __version__, check,
  check_many, compare, solve, suggest, verify, Result.findings, Result.record, Result.report,
  Finding, Finding.rule, Finding.effect, Finding.item, Finding.says, Finding.clause, Finding.remedy, Finding.step,
  Solution, Solution.status, Solution.value, Solution.unit, Solution.verdict, Solution.to_dict,
  Suggestion, Suggestion.item, Suggestion.changes, Suggestion.assumed, Suggestion.verdict, Suggestion.is_target,
  Comparison, Comparison.verdicts, Comparison.to_dict,
  Verification, Verification.ok, Verification.verdict, Verification.signers, Verification.to_dict]
parameters:
  check: (path_or_mapping, standard=None, *, rules=None, second_gate=False)
  check_many: (designs, standard=None, *, rules=None, second_gate=False, jobs=1)
  solve: (design, field, standard=None, *, find=None, rules=None)
  suggest: (design, standard=None, *, margin=None, rules=None)
  compare: (design, standard=None, *, rules=None)
  verify: (file, *, allowed_signers=None, revoked=None, trust_roots=(), online=False, rules=None, trust=())
  Result.report: (self, path, *, detail='full', language='en', letterhead=True)
  Result.to_dict: (self, trace='full')
commands: [letterhead, check --letterhead, check --no-letterhead, report --letterhead, report --no-letterhead,
  check --detail, check --detail full, check --detail short, report --detail, report --detail full, report --detail short,
  serve --letterhead, serve --no-letterhead, sign --allowed-signers,
  check --language, check --language en, check --language de, check --language ru,
  report --language, report --language en, report --language de, report --language ru,
  verify --language, verify --language en, verify --language de, verify --language ru,
  solve --language, solve --language en, solve --language de, solve --language ru,
  explain --language, explain --language en, explain --language de, explain --language ru,
  rules translate --language, rules translate --language en, rules translate --language de, rules translate --language ru,
  rules translate, rules translate --standard,
  sign --certificate, sign --timestamp, sign --trust-root, verify --trust-root, verify --online,
  report --revoked, sign --revoked, verify --revoked, standalone --letterhead, standalone --no-letterhead,
  --version, batch, batch --base, batch --empty-keeps-base, batch --jobs, batch --output, batch --rules,
  batch --second-gate, batch --sheet, batch --standard, batch -o, check, check --accept, check --accept conditional,
  check --accept incomplete, check --format, check --format json, check --format junit, check --format text, check
    --record, check --margin, check --report, check --rules, check --standard,
  check --trace, check --trace full, check --trace relevant, compare, compare --format, compare --format json,
  compare --format text, compare --rules, compare --standard, diff, diff --all, diff --format, diff --format json,
  diff --format text, explain, explain --full, explain --rules, explain --standard, init, init --supplement, rules schema --supplement,
  init --rules, init --standard,
  report, report --allowed-signers, report --output, report --rules, report --trust, report -o, rules, rules diff,
  rules diff --all, rules diff --format, rules diff --format json, rules diff --format text, rules diff --standard,
  rules export, rules export --depth, rules export --for, rules export --format, rules export --format dot, rules
    export --format durable, rules export --format markdown, rules export --format mermaid, rules export --rules,
  rules export --standard, rules lint, rules lint --format, rules lint --format json, rules lint --format text,
  rules probe, rules probe --designs, rules probe --seed, rules probe --output, rules probe -o, rules probe --rules,
  rules probe --jobs, rules probe --only, rules probe --time, rules test --jobs, rules test --only,
  rules probe --standard, rules probe --format, rules probe --format json, rules probe --format text,
  rules lint --rules, rules lint --standard, rules list, rules list --format, rules list --format json, rules list
    --format text, rules schema, rules schema --rules, rules schema --standard, rules schema design, rules schema
    pack, rules schema result, rules show, rules show --rules, rules show --standard, rules test, rules test --format,
  rules test --format json, rules test --format text, rules test --mutate, rules test --mutate-tables, rules test
    --rules, rules test --standard, serve, serve --allow-host, serve --host, serve --port, serve --rules,
    standalone, standalone --output, standalone --rules, standalone -o, sign,
  sign --format, sign --format json, sign --format text, sign --key, sign --name, sign --role, sign --rules, sign
    --trust, solve, solve --find, solve --find least, solve --find most, solve --for, solve --format, solve --format
    json, solve --format text, solve --rules, solve --standard, verify, verify --allowed-signers, verify --format,
  verify --format json, verify --format text, verify --rules, verify --trust]
routes: [GET /openapi.json, GET /v1/schemas/design, GET /v1/schemas/pack, GET /v1/schemas/result, GET /v1/standards,
  POST /v1/check, POST /v1/compare, POST /v1/record, POST /v1/report, POST /v1/solve, POST /v1/verify]
json:
  check design.yaml --rules house: [faults, format, house_rules.changes.action, house_rules.changes.kind, house_rules.changes.name,
    house_rules.packs.company, house_rules.packs.id, missing, name, obligations.evidence, obligations.rule, obligations.step,
    provenance.packs.digest, provenance.packs.id, provenance.packs.version, provenance.second_gate, provenance.sources.*,
    provenance.version, results.*.unit, results.*.value, standard, steps.*.absent, steps.*.basis, steps.*.case,
    steps.*.chosen_by, steps.*.clause, steps.*.default, steps.*.effect, steps.*.evidence, steps.*.field, steps.*.formula,
    steps.*.gated_by, steps.*.kind, steps.*.note, steps.*.outcome, steps.*.reason, steps.*.remedy, steps.*.same_as,
    steps.*.says, steps.*.substituted, steps.*.symbol, steps.*.typed, steps.*.unit, steps.*.uses, steps.*.value,
    steps.*.vouched, steps.*.when, steps.*.when_substituted, verdict, verdicts.*, warnings.cause, warnings.field]
  check absent.yaml drives.csv: [files.file, files.problems.cause, files.problems.column, files.problems.field,
    files.problems.file, files.problems.line, files.problems.mend, files.verdict, format, verdict]
  solve main-board.yaml --for ambient: [exceptions.above, exceptions.below, exceptions.missing, exceptions.problem,
    exceptions.rules.clause, exceptions.rules.effect, exceptions.rules.rule, exceptions.rules.says, exceptions.rules.step,
    exceptions.verdict, field, find, format, item_limit, limit.beyond.missing, limit.beyond.problem, limit.beyond.rules.clause,
    limit.beyond.rules.effect, limit.beyond.rules.rule, limit.beyond.rules.says, limit.beyond.rules.step, limit.beyond.verdict,
    limit.obligations, limit.results.*.unit, limit.results.*.value, limit.set.*, limit.text, limit.unit, limit.value,
    limit.verdict, missing, name, obstacles, standard, status, title, unconditional, verdict]
  compare design.yaml: [editions.decided_by.clause, editions.decided_by.effect, editions.decided_by.rule, editions.decided_by.says,
    editions.decided_by.step, editions.missing, editions.problems, editions.results.*.unit, editions.results.*.value,
    editions.standard, editions.title, editions.verdict, editions.verdicts.*, format, name, rules.editions.*, rules.editions.*.basis,
    rules.editions.*.clause, rules.editions.*.effect, rules.editions.*.formula, rules.editions.*.outcome, rules.editions.*.says,
    rules.editions.*.substituted, rules.name, rules.step, values]
  batch variants.csv --base main-board.yaml -o out.jsonl: [also_violated, also_violated.clause, also_violated.rule,
    decided_by.clause, decided_by.rule, format, id, missing, problems, results.*.unit, results.*.value, row, standard,
    title, verdict, verdicts.*, warnings]
  verify format-1.json --allowed-signers allowed_signers: [digest, format, name, ok, packs.digest, packs.id, packs.status,
    packs.trusted, packs.version, problem_count, problems, replay, reworded, second_gate, signatures.key, signatures.name,
    signatures.kind, signatures.certificate, signatures.same_key,
    signatures.principals, signatures.remark, signatures.role, signatures.status, signatures.time, standard, today.changes,
    today.remark, today.status, today.verdict, verdict]
  diff format-1.json new.json: [after.digest, after.standard, after.verdict, before.digest, before.standard, before.verdict,
    format, inputs.after, inputs.after.typed, inputs.after.unit, inputs.after.value, inputs.before.typed, inputs.before.unit,
    inputs.before.value, inputs.delta, inputs.id, packs, results.*, results.*.clause, results.*.unit, results.*.value,
    rules.after.clause, rules.after.effect, rules.after.outcome, rules.before.clause, rules.before.effect, rules.before.outcome,
    rules.id, same, values.after.clause, values.after.unit, values.after.value, values.before.clause, values.before.unit,
    values.before.value, values.delta, values.id, verdicts.*, verdicts.*.value]
  rules lint pack: [clean, format, packs.changes, packs.clean, packs.findings.cause, packs.findings.column, packs.findings.example,
    packs.findings.field, packs.findings.file, packs.findings.kind, packs.findings.line, packs.findings.mend, packs.pack,
    packs.proved, packs.sampled, packs.title]
  rules test house-rules --mutate: [clean, format, packs.changes, packs.clean, packs.coverage.cases.covered, packs.coverage.cases.total,
    packs.coverage.rules.covered, packs.coverage.rules.total, packs.examples, packs.failures, packs.mutation.mutants,
    packs.mutation.own_items_only, packs.mutation.stale, packs.mutation.survivors, packs.mutation.tables, packs.pack,
    packs.only, packs.partial, packs.title, packs.uncovered]
  rules diff iec-tr-60890:2022 house: [after.changes.action, after.changes.kind, after.changes.name, after.pack,
    after.title, before.changes, before.pack, before.title, differences.action, differences.decides, differences.edits.after,
    differences.edits.before, differences.edits.decides, differences.edits.key, differences.kind, differences.name,
    format, same]
  check packs_2/design.yaml --rules packs_2/house: [estimates.item, estimates.step, estimates.unit,
    estimates.value, provenance.rows, provenance.tables.columns_passed_over, provenance.tables.columns_read.column,
    provenance.tables.columns_read.field, provenance.tables.columns_read.header, provenance.tables.counted_by,
    provenance.tables.file, provenance.tables.gives, provenance.tables.kind, provenance.tables.pieces,
    provenance.tables.rows_listed, provenance.tables.rows_passed_over, provenance.tables.rows_read,
    provenance.tables.sheet, provenance.tables.sheets_passed_over, provenance.tables.uploaded, results.*.estimated,
    see_also.command, see_also.says, see_also.standard, steps.*.estimated, supplements.id, supplements.title, unused]
  verify new.html: [pages.cause, pages.checker, pages.format, pages.maker, pages.status, pages.unconfirmed_signers,
    pages.shown_by, pages.signer, pages.remarks,    record_ok]
  verify cabinet-version-1.json: [today.decided_by.clause, today.decided_by.id, today.decided_by.kind,
    today.decided_by.says, today.is_stricter, today.no_longer_passes]
  rules probe iec-62610-5:2016 --designs 5: [clean, format, packs.broken, packs.changes, packs.clean, packs.designs,
    packs.designs_asked, packs.designs_tried, packs.only, packs.partial, packs.timed_out,
    packs.excused, packs.pack, packs.pairs, packs.seed, packs.title]
