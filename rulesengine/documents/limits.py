"""Bounds on untrusted input, set well above real use. The manual lists them."""

FILE_BYTES = 8 * 2**20
NESTING = 32
# Counted with YAML aliases expanded.
NODES = 250_000
# Looking for the nearest name is slow, so faults beyond these get no such help.
PROBLEMS_HELPED = 200
QUANTITY_CHARACTERS = 100
MAGNITUDE = 1e15
EXPRESSION_CHARACTERS = 4000
EXPRESSION_DEPTH = 40
EXPONENT = 100
CASES = 32
SCOPE_DEPTH = 6
PACK_ITEMS = 5000
PACK_LAYERS = 8
# Of a design: the items of an outermost list, and those of all lists together.
OUTER_ITEMS = 500
ITEMS = 25_000
# The items that one reused calculation makes, and those that all make together.
DERIVED_ITEMS = 200
ALL_DERIVED_ITEMS = 2_000
# The items of a list that share one text, where a formula ranges over them with `by`.
MATCHING_ITEMS = 200

# A schedule or a catalogue is held in memory. A batch streams, so it may be far larger.
SCHEDULE_ROWS = 20_000
SCHEDULE_UNPACKED_BYTES = 64 * 2**20
SCHEDULE_CELLS = 2_000_000
SCHEDULE_FILES = 500
# Of all the tables that one design names, unpacked.
SCHEDULE_TOTAL_BYTES = 256 * 2**20
# A maker's XML streams, and only the parts that a design may use are kept.
MAKER_FILE_BYTES = 4 * 2**30
MAKER_KEPT_BYTES = 32 * 2**20
CATALOGUE_PARTS = 50_000
XML_TAG_BYTES = 2**20
XML_NAMES = 10_000
BATCH_BYTES = 2048 * 2**20
BATCH_ROWS = 10_000_000
BATCH_UNPACKED_BYTES = 1024 * 2**20
TABLE_COLUMNS = 2000
TABLE_LINE_CHARACTERS = 100_000
SHEETS = 250
# What a workbook's reader must hold: its shared texts, its styles, its list of sheets.
WORKBOOK_PART_BYTES = 64 * 2**20
MERGED_CELLS = 200_000
STYLES = 100_000

LOGO_BYTES = 2**20
LOGO_PIXELS = 4000
# Of an SVG, with each reuse counted again. A long path counts for more.
LOGO_ELEMENTS = 20_000
LETTERHEAD_LINES = 4
LETTERHEAD_CHARACTERS = 80
REPORT_ATTACHMENTS = 20
REPORT_PAGES = 20_000
