- id: rulesengine-check
  name: rulesengine check
  description: Check switchgear designs for temperature rise.
  entry: rulesengine check
  language: python
  files: (?i)(^|[/._-])design\.(ya?ml|json)$|(^|/)designs/.*(?<!\.schema)(?<!\.record)\.(ya?ml|json)$
  require_serial: true
