// Every text comes from `report` as a string, which Typst never reads as markup.
#let report = json(bytes(sys.inputs.report))
#let wrapping = json(bytes(sys.inputs.wrapping))
#let (ink, quiet, rule, pale, accent, sky) = ("ink", "quiet", "rule", "pale", "accent", "sky").map(
  name => rgb(report.colours.at(name)),
)
#let tones = report.colours.tones
#let (page-width, page-height) = (174mm, 255mm)

#let badge(body, tone) = {
  let (strong, tint) = tones.at(tone).map(rgb)
  box(fill: tint, inset: (x: 3pt), outset: (y: 1.8pt), radius: 2pt, text(strong, weight: 600, hyphenate: false, body))
}

// A long report is set in chunks, which `pdf_chunks.py` lays into pages left empty for them.
#let is-chunk = report.at("is_chunk", default: false)
#let (apart-start, apart-stop, empty-pages) = report.at("apart", default: (0, 0, ()))

#let is-joined = is-chunk or "apart" in report

// A link to a label has its table laid out again and again, so `pdf_chunks.py` resolves them.
#let linked(body, step) = if step == "" or is-chunk { body } else {
  link(if is-joined { "row:" + step } else { label(step) }, body)
}

// Tells `pdf_chunks.py` where something stands.
#let tell-place(name) = {
  let escaped = array(bytes(name)).map(byte => "%" + str(256 + byte, base: 16).slice(1)).join()
  place(link("place:" + escaped, box(width: 1pt, height: 1pt)))
}
#let landing-for(name) = if is-joined { tell-place(name) } else [#metadata(none)#label(name)]
#let heading-of(level, title) = heading(level: level, if is-chunk { box(tell-place(str(level) + title)) } + title)

#let signs = (
  "+": $+$, "−": $-$, "×": $times$, "/": math.class("binary", sym.slash), "=": $=$, "≠": $!=$,
  "<": $<$, "≤": $<=$, ">": $>$, "≥": $>=$,
  // A line breaks only after a relation or an operator.
  ",": h(0.01em) + math.class("relation", ","), ";": h(0.01em) + math.class("relation", ";"),
)
#let maths((kind, words, parts)) = {
  let inner = parts.map(maths)
  let letters(style: "normal") = box(
    inset: (right: if style == "italic" { 0.08em } else { 0em }),
    text(font: "Libertinus Serif", style: style, words.replace(" ", "\u{a0}")),
  )
  if kind == "row" { inner.join() }
  else if kind == "sign" { signs.at(words) }
  else if kind == "link" { math.class("relation", letters()) }
  else if kind == "symbol" { letters(style: "italic") }
  else if kind == "fraction" { math.display(math.frac(..inner)) }
  else if kind == "root" { math.sqrt(..inner) }
  else if kind == "fence" { math.lr(words.clusters().map(each => [#symbol(each)]).join(inner.first())) }
  else if kind == "scripts" { math.attach(inner.at(0), br: inner.at(1), tr: inner.at(2)) }
  else { letters() }
}

#let is-tall((kind, _, parts)) = kind == "fraction" or parts.any(is-tall)

#let span((words, step, style)) = {
  if type(words) == array {
    words = {
      // Typst lets a formula reach into the lines around it, which a fraction does too far.
      set text(top-edge: "bounds", bottom-edge: "bounds") if is-tall(words)
      math.equation(maths(words))
    }
  }
  linked(
    if style == "" { words }
    else if style == "quiet" { text(quiet, words) }
    else if style in ("strong", "clause") { text(weight: 600, words) }
    else if style == "small" { text(quiet, size: 0.88em, hyphenate: false, words) }
    else if style == "code" { text(font: "DejaVu Sans Mono", size: 0.84em, hyphenate: false, words) }
    else { badge(words, style) },
    step,
  )
}

#let spans(cell) = if type(cell) == array { cell.map(span).join() } else {
  box(width: cell * 100%, height: 0.62em, fill: sky)
}

#let row-cells((cells, style, landing, breakable), columns) = {
  if style == "lines" {
    // Each cell holds a line for each of many items. With room to spare, none wraps.
    return cells.zip(columns).map(((lines, column)) => table.cell(
      breakable: false,
      inset: if column.at(2) { (left: -60pt) } else { (right: -60pt) },
      lines,
    ))
  }
  let spare = columns.len() - cells.len()
  cells.enumerate().map(((index, cell)) => table.cell(
    if index == 0 and landing != "" { landing-for(landing) + spans(cell) } else { spans(cell) },
    breakable: breakable,
    ..if index == 0 and spare > 0 { (colspan: spare + 1) },
    ..if style in ("group", "total") { (fill: pale) },
  ))
}

#let table-of(block) = {
  let titled = block.columns.any(column => column.at(0) != "")
  let is-right = block.columns.map(column => column.at(2))
  // Cyrillic letters are wider, and as legible in a smaller size. German has very long words.
  let scale = if report.language == "ru" { 0.9 } else { 1 }
  set text(size: scale * if block.is_dense { 7.8pt } else { 8.5pt }, hyphenate: report.language != "en")
  set par(leading: 0.42em)
  table(
    columns: block.columns.map(column => column.at(1) * 1fr),
    align: is-right.map(each => top + if each { right } else { left }),
    // Text keeps its distance from a number to its left.
    inset: is-right.enumerate().map(((index, each)) => (
      left: if index > 0 and is-right.at(index - 1) and not each { 8pt } else { 3pt },
      right: 3pt,
      y: scale * 2.4pt,
    )),
    stroke: (_, y) => (bottom: if titled and y == 0 { 0.7pt + accent } else { 0.3pt + rule }),
    ..if titled {
      (table.header(..block.columns.map(column => text(accent, weight: 600, column.at(0)))),)
    },
    ..block.rows.map(row => {
      let cells = row-cells(row, block.columns)
      if row.at(1) == "group" { table.header(level: 2, ..cells) } else { cells }
    }).flatten(),
  )
}

#let notice-of(notice) = {
  let (strong, tint) = tones.at(notice.tone).map(rgb)
  let title = text(strong, weight: 700, size: if notice.large { 19pt } else { 1em }, notice.title)
  block(
    width: 100%,
    fill: tint,
    stroke: (left: 3pt + strong),
    inset: (x: 10pt, y: if notice.large { 10pt } else { 6pt }),
    if notice.large {
      grid(columns: 2, gutter: 14pt, align: horizon, title, text(size: 11pt, notice.text))
    } else { title + " " + notice.text },
  )
}

#let drawing-of(drawing, share) = {
  let unit = share * page-width / report.drawing_units
  let paint(colour) = if colour != "none" { rgb(colour) }
  block(width: 100%, height: drawing.height * unit, breakable: false, for mark in drawing.marks {
    if mark.kind == "label" {
      let (side, shift) = (start: (left, 0), middle: (center, 0.5), end: (right, 1)).at(mark.align)
      let words = text(
        rgb(mark.colour),
        size: mark.size * unit * if share < 1 { 1.22 } else { 1.06 },
        weight: if mark.bold { 600 } else { 400 },
        mark.text,
      )
      let room = box(width: page-width, height: 20pt, align(side + bottom, linked(words, mark.step)))
      place(dx: mark.x * unit - shift * page-width, dy: mark.y * unit - 20pt, room)
    } else {
      let points = mark.points.map(point => point.map(each => each * unit))
      let stroke = if mark.stroke != "none" {
        (paint: rgb(mark.stroke), thickness: mark.width * unit, dash: if mark.dashed { "dashed" })
      }
      if mark.radius > 0 {
        let ((x, y), radius) = (points.first(), mark.radius * unit)
        let dot = circle(radius: radius, fill: paint(mark.fill), stroke: stroke)
        place(dx: x - radius, dy: y - radius, dot)
      } else if mark.fill != "none" {
        place(polygon(fill: rgb(mark.fill), stroke: stroke, ..points))
      } else {
        place(curve(stroke: stroke, curve.move(points.first()), ..points.slice(1).map(curve.line)))
      }
    }
  })
}

// Closing paragraphs stay with a chapter that `follows`, so that no page is left with a line or two.
#let blocks(all, share: 1, follows: false) = for (index, each) in all.enumerate() {
  if each.kind == "table" { table-of(each) }
  else if each.kind == "heading" { heading-of(2, each.text) }
  else if each.kind == "paragraph" {
    let next = all.at(index + 1, default: none)
    block(sticky: if next == none { follows } else { next.kind in ("table", "paragraph") }, spans(each.spans))
  }
  else if each.kind == "notice" { notice-of(each) }
  else if each.kind == "beside" {
    block(above: 10pt, breakable: false, grid(
      columns: (each.share * 1fr, (1 - each.share) * 1fr),
      gutter: 12pt,
      blocks(each.left, share: each.share - 0.02),
      blocks(each.right, share: 0.98 - each.share),
    ))
  } else { drawing-of(each, share) }
}

// The sender's own text and picture stay within their room, whatever they hold.
#let confined(body, height) = block(width: 100%, height: height, inset: (top: 2.5pt), clip: true, body)
#let letterhead = if wrapping.letterhead != none {
  let (company, details) = wrapping.letterhead
  let logo = wrapping.logo
  let height = calc.max(if logo == none { 0pt } else { 15mm }, 15pt + details.len() * 9.5pt)
  set par(leading: 4pt, spacing: 4pt)
  block(below: 6pt, grid(
    columns: (if logo == none { 0mm } else { 50mm }, 1fr),
    if logo != none {
      let picture = image(bytes(logo.data), format: logo.format, height: 15mm, alt: company)
      box(width: 48mm, height: 15mm, clip: true, context {
        let share = calc.min(1, 48mm / measure(picture).width) * 100%
        align(horizon, scale(share, reflow: true, box(width: measure(picture).width, picture)))
      })
    } else { [] },
    confined(align(right, {
      par(text(size: if company.clusters().len() < 50 { 11pt } else { 8.4pt }, weight: 600, company))
      for line in details { par(text(quiet, size: 8.2pt, line)) }
    }), height),
  ))
}
#for name in wrapping.attachments {
  let about = (relationship: "source", mime-type: "application/json", description: name)
  pdf.attach(name, bytes(sys.inputs.at(name)), ..about)
}

#set document(title: report.title + ": " + report.short_name, date: datetime(..report.date))
#set text(font: "Libertinus Serif", size: 9.6pt, fill: ink, number-width: "tabular", ligatures: false)
#set text(lang: report.language)
#set block(spacing: 8pt)
#set par(spacing: 8pt)
#set page(
  paper: "a4",
  margin: (x: 18mm, top: 22mm, bottom: 20mm),
  header: grid(
    columns: (1fr, auto),
    gutter: 10pt,
    align: bottom,
    text(quiet, size: 8.4pt, report.short_name + "  ·  " + report.standard),
    text(size: 8.8pt, report.status.map(span).join(h(4pt))),
  ),
  footer: text(quiet, size: 8pt, context {
    let page = counter(page)
    if wrapping.numbering != () { place(dy: 11pt, confined(wrapping.numbering.join("  ·  "), 13pt)) }
    [#report.words.record #text(font: "DejaVu Sans Mono", size: 6.6pt, report.digest)]
    h(1fr)
    // A sheet may run over several pages, and each says which it belongs to.
    let begun = query(heading.where(level: 1, outlined: true).before(here())).len()
    let chapter = if begun > 0 { report.chapters.at(begun - 1).short_title } else { "" }
    if chapter != "" { chapter + "  ·  " }
    report.words.page.replace("{number}", str(page.get().first())).replace("{count}", str(page.final().first()))
  }),
)
#set page(header: none, footer: none) if is-chunk
#show heading.where(level: 1): set text(accent, size: 14pt, weight: 600)
#show heading.where(level: 2): set text(size: 10pt, weight: 600)
#show heading.where(level: 2): set block(above: 10pt, below: 4.5pt)

#let opening = letterhead + block(width: 100%, stroke: (top: 3pt + accent), inset: (top: 12pt), below: 12pt, {
  set par(spacing: 9pt, leading: 0.35em)
  par(text(accent, size: 12pt, weight: 600, report.title))
  par(text(size: if report.name.clusters().len() < 50 { 23pt } else { 16pt }, weight: 600, report.name))
  par(text(size: 11pt, report.subtitle))
  if wrapping.numbering != () { confined(text(weight: 600, wrapping.numbering.join("  ·  ")), 12pt) }
}) + blocks(report.summary)
#let closing = block(width: 100%, stroke: (top: 0.7pt + accent), blocks(report.closing))
#let picture = block(above: 16pt, width: 100%, blocks(report.picture))
#let chapter-title(title, badge: none) = block(
  width: 100%, above: 16pt, sticky: true, stroke: (bottom: 1pt + accent), inset: (bottom: 5pt),
  grid(columns: (1fr, auto), gutter: 8pt, align: bottom, title, text(size: 10.5pt, [#badge])),
)

#if not is-chunk { place(bottom, float: true, clearance: 10pt, closing) + opening }
#if not is-chunk { context {
  // Measured, not located: a break that depends on its own page never settles.
  let is-one-page(body) = measure(body + closing, width: page-width).height + 12pt < page-height
  let fits = is-one-page(opening + picture)
  if fits { picture }
  // Findings that run over the first page are followed at once.
  if is-one-page(opening) { pagebreak() }
  if report.is_full {
    chapter-title(heading(outlined: false, bookmarked: false, report.contents))
    outline(title: none, depth: 1)
  }
  if not fits and report.picture != () {
    chapter-title(heading(outlined: false, report.picture.first().title))
    picture
  }
} }

// What is a little too long for the room under its title is set smaller, if it then fits.
#let on-one-page(body) = context {
  let fits(size) = size * measure(body, width: page-width / size).height < page-height - 18mm
  let size = (1, 0.95, 0.9, 0.85).find(fits)
  if size in (1, none) { body } else {
    scale(size * 100%, reflow: true, block(width: page-width / size, body))
  }
}

#for (index, chapter) in report.chapters.enumerate() {
  if index == apart-start {
    for (number, headings) in empty-pages.enumerate() {
      pagebreak(weak: true)
      if number == 0 { tell-place("room") }
      block(width: 100%, height: 100%, for (level, title, height) in headings {
        place(dy: page-height + 20mm - height * 1pt - 1em, hide(heading-of(level, title)))
      })
    }
  }
  if apart-start <= index and index < apart-stop { continue }
  if chapter.new_page { pagebreak(weak: true) }
  if chapter.title != "" { chapter-title(heading-of(1, chapter.title), badge: spans(chapter.badge)) }
  if chapter.caption != "" { block(sticky: true, text(quiet, size: 8.6pt, chapter.caption)) }
  let follows = not report.chapters.at(index + 1, default: (new_page: true)).new_page
  let body = blocks(chapter.blocks, follows: follows)
  // Measuring lays a chapter out again, for which a long report has no time.
  if chapter.may_shrink and not is-joined { on-one-page(body) } else { body }
}
