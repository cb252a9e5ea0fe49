// Sets the document of model.py, which arrives as JSON. Nothing in it is evaluated.
#let report = json(bytes(sys.inputs.report))

#let (quiet, rule, accent) = (rgb("#595959"), 0.4pt + rgb("#cccccc"), rgb("#1f3a5f"))
#let tones = (pass: rgb("#1b6e2d"), fail: rgb("#b00020"), warn: rgb("#8a5a00"))
#let serif = ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans")
#let small(body) = text(size: 0.9em, fill: quiet, body)

// A word too long for its column may break anywhere. A unit does not break at its slash.
#let words(source) = source.replace("/", "/\u{2060}").replace(regex("[^\s]{25,}"), found => found.text.clusters().join("\u{200b}"))
#let upright(source) = math.class("normal", box(text(font: serif, source)))

#let formula(atoms) = atoms.map(atom => {
  if type(atom) == str {
    if atom == "\u{2009}" { h(0.17em) } else { math.text(font: serif, atom + "\u{2060}") }
  } else if atom.kind == "Symbol" {
    let base = math.text(font: serif, style: if atom.italic { "italic" } else { "normal" }, atom.base + "\u{2060}")
    if atom.sub == "" { base } else { math.attach(base, br: math.text(font: serif, atom.sub + "\u{2060}")) }
  } else if atom.kind == "Sign" {
    h(0.25em) + math.text(font: serif, atom.text + "\u{2060}") + h(0.25em)
  } else if atom.kind == "Fraction" {
    math.frac(formula(atom.above), formula(atom.below))
  } else if atom.kind == "Power" {
    math.attach(formula(atom.base), tr: formula(atom.exponent))
  } else if atom.kind == "Root" {
    math.sqrt(formula(atom.body))
  } else if atom.tall {
    math.lr([#symbol(atom.left)] + formula(atom.body) + [#symbol(atom.right)])
  } else {
    formula((atom.left, ..atom.body, atom.right))
  }
}).join()

#let runs(items) = items.map(run => {
  if type(run) == str {
    words(run)
  } else if run.kind == "Symbol" {
    if run.italic { emph(run.base) } else { words(run.base) }
    if run.sub != "" { sub(typographic: false, size: 0.72em, baseline: 0.2em, run.sub) }
  } else if run.kind == "Equation" {
    run.pieces.map(piece => if piece == () { linebreak() } else { box({
      set text(top-edge: "bounds", bottom-edge: "bounds")
      math.equation(math.display(formula(piece)))
    }) }).join(sym.zws)
  } else if run.style == "quiet" {
    small(runs(run.runs))
  } else if run.style == "code" {
    text(font: "DejaVu Sans Mono", size: 0.85em, runs(run.runs))
  } else {
    text(weight: "bold", fill: tones.at(run.style, default: black), runs(run.runs))
  }
}).join()

// In a full-width table, short columns keep their own width and long ones share the rest.
#let data-table(item, widths: none) = {
  let long = item.rows.len() > 18 and not item.full_width
  set text(size: 8.5pt)
  let sides = item.align.clusters().map(side => (l: left, c: center, r: right).at(side))
  let roomy = item.lengths.filter(length => length > 18).len() < 2
  let crowded = item.lengths.map(length => length + 2).sum() > 128
  let columns = item.lengths.zip(item.bodies, sides).enumerate().map(((at, (length, body, side))) => {
    if not item.full_width {
      if body > 30 and side == left and crowded { 1fr } else if length > 18 and body < 16 { 8.5em } else { auto }
    }
    else if side == center { 19fr }
    else if length > 18 or length == calc.max(..item.lengths) { calc.clamp(length, 19, 80) * 1fr }
    else if roomy and at == sides.len() - 2 and side == left { 30fr }
    else { auto }
  })
  let cell(cell, style: it => it) = if type(cell) == str { style(cell) } else { table.cell(
    colspan: cell.span, ..if cell.span > 1 { (align: center) }, style([#runs(cell.runs)]),
  ) }
  block(breakable: item.rows.len() > if item.folds > 1 { 40 } else { 12 }, above: 0.6em, below: 0.7em, table(
    columns: if widths == none { columns } else { widths },
    align: (x, y) => sides.at(x) + if y < item.head.len() { bottom } else { top },
    inset: (x: 4pt, y: if long or item.rows.len() > 24 { 2.2pt } else { 2.6pt }),
    fill: (x, y) => if y < item.head.len() { rgb("#edf1f6") },
    stroke: (x, y) => if y < item.head.len() {
      if item.head.len() > 1 { (x: 1pt + white) }
    } else { (bottom: rule) },
    ..range(1, item.folds).map(fold => table.vline(x: fold * calc.quo(sides.len(), item.folds), stroke: 0.8pt)),
    table.header(
      table.hline(stroke: 0.6pt), ..item.head.flatten().map(cell.with(style: strong)), table.hline(stroke: 0.6pt),
    ),
    ..item.rows.flatten().map(cell),
  ))
}

// Lines in a type whose letters are 0.602 em wide. They come a page at a time, each under its own header.
#let long-table(item) = {
  let letter = calc.min(4.2pt, 492pt / item.widths.sum())
  let head = data-table(item.head, widths: item.widths.map(width => width * letter))
  for (at, sheet) in item.bands.chunks(15).enumerate() {
    block(breakable: false, {
      if at == 0 { head } else { pdf.artifact(head) }
      set text(font: "DejaVu Sans Mono", size: letter / 0.602)
      set par(leading: 2.7pt)
      v(3pt, weak: true)
      for band in sheet {
        block(spacing: 5.5pt, band.map(run => if type(run) == str { run } else { runs((run,)) }).join())
      }
    })
  }
}

#let step(item) = block(breakable: false, spacing: 0pt, stroke: (top: rule), inset: (y: 2.4pt), grid(
  columns: (31%, 1fr, 15%),
  column-gutter: 7pt,
  row-gutter: 4pt,
  align: (left + if item.lines.len() > 1 { top } else { horizon }, left + horizon, right + horizon),
  grid.cell(rowspan: item.lines.len(), {
    set par(leading: 0.42em)
    text(size: 8.5pt, [#runs(item.title)])
    if item.where != "" { [ ] + box(small(words("(" + item.where + ")"))) }
  }),
  ..item.lines.map(line => (
    {
      set text(fill: if line.faint { quiet } else { black })
      set par(leading: 0.4em)
      runs(line.runs)
      if line.note != () { h(1.2em, weak: true) + sym.zws + box(small([#runs(line.note)])) }
    },
    {
      set par(leading: 0.35em)
      small(words(line.ref) + if line.mark != () { [ ] + box(runs(line.mark)) })
    },
  )).flatten(),
))

#let figures(plots) = {
  let rows = ()
  for plot in plots {
    let fits = rows != () and rows.last().len() == 1 and not plot.wide and not rows.last().first().wide
    if fits { rows.last().push(plot) } else { rows.push((plot,)) }
  }
  for row in rows {
    block(breakable: false, above: 1.4em, grid(
      columns: if row.first().wide { 1fr } else { (1fr, 1fr) },
      gutter: 10pt,
      ..row.map(plot => align(center, {
        strong(words(plot.title))
        block(above: 5pt, below: 4pt, image(bytes(plot.svg), format: "svg", width: 100%, alt: plot.title))
        small(plot.note)
      })),
    ))
  }
}

#let clipped(source, most) = {
  let letters = source.clusters()
  if letters.len() > most { letters.slice(0, most - 1).join() + "…" } else { source }
}
#let name = if report.subject == "" { report.title } else { report.subject }

#set document(title: name, date: none)
#set text(font: serif, size: 9pt, lang: "en", hyphenate: false, number-type: "lining", number-width: "tabular")
#set par(leading: 0.5em, spacing: 0.9em)
#set page(
  paper: report.paper,
  margin: (x: 18mm, top: 17mm, bottom: 15mm),
  header: context if here().page() > 1 {
    let given = report.fields.map(field => field.at(1)).filter(value => value != "")
    block(stroke: (bottom: rule), inset: (bottom: 4pt), small(grid(
      columns: (1fr, auto), gutter: 12pt, clipped(name, 50), given.map(value => clipped(value, 30)).join(" · "),
    )))
  },
  footer: context {
    let sections = query(heading.where(level: 1)).filter(found => found.location().page() <= here().page())
    let starting = sections.filter(found => found.location().page() == here().page())
    block(stroke: (top: rule), inset: (top: 4pt), small(grid(
      columns: (auto, 1fr, auto),
      gutter: 12pt,
      clipped(report.footer, 50),
      align(center, if sections != () { starting.at(0, default: sections.last()).body }),
      [Page #counter(page).display() of #counter(page).final().first()],
    )))
  },
)
#show heading: set text(fill: accent)
#show heading.where(level: 2): set text(size: 9pt)
#show heading.where(level: 2): set block(above: 0.6em, below: 0.3em)
#show heading.where(level: 1): it => block(
  width: 100%, above: 1em, below: 0.5em, sticky: true, stroke: (bottom: 0.9pt + accent), inset: (bottom: 4pt),
  text(size: 11.5pt, it.body),
)

// The title block, with a square for the engineer's seal.
#table(
  columns: (1fr, 54pt, 135pt, 45mm),
  inset: 5pt,
  align: left + horizon,
  stroke: (x, y) => (
    left: if x == 0 { 1pt } else if x != 2 { 0.5pt },
    right: if x == 3 { 1pt },
    top: if y == 0 { 1pt } else { rule },
    bottom: 1pt,
  ),
  table.cell(rowspan: report.fields.len(), inset: 9pt, {
    if report.firm != "" { block(below: 12pt, text(size: 11pt, weight: "bold", words(report.firm))) }
    text(size: 15pt, weight: "bold", fill: accent, words(name))
    if report.subject != "" { block(above: 8pt, text(size: 11pt, words(report.title))) }
    block(above: 7pt, small(words(report.editions)))
  }),
  table.cell(x: 3, y: 0, rowspan: report.fields.len(), align: top, small[Seal]),
  ..report.fields.map(((key, value)) => (box(height: 45mm / 5 - 10pt, align(horizon, small(key))), words(value))).flatten(),
)

#for item in report.elements {
  if item.kind == "Heading" and item.runs == () {
    block(sticky: true, above: 0.1em, below: 0.6pt, line(length: 100%, stroke: 0.7pt + accent))
  } else if item.kind == "Heading" {
    if item.new_page { pagebreak(weak: true) }
    heading(level: item.level, outlined: item.level == 1, bookmarked: true, {
      if item.number != "" { item.number + sym.space.en }
      runs(item.runs)
    })
  } else if item.kind == "Paragraph" and item.tone == "" {
    block(sticky: item.leads, above: 0.9em, inset: (bottom: 2pt), runs(item.runs))
  } else if item.kind == "Paragraph" and item.tone == "note" {
    block(above: 0.7em, inset: (left: 6pt, y: 1.5pt), stroke: (left: 2pt + rgb("#cccccc")), runs(item.runs))
  } else if item.kind == "Paragraph" {
    let color = tones.at(item.tone)
    block(width: 100%, above: 0.6em, below: 0.6em, inset: 5pt, fill: color.lighten(93%), stroke: (left: 2pt + color), runs(item.runs))
  } else if item.kind == "LongTable" {
    long-table(item)
  } else if item.kind == "Table" {
    data-table(item)
  } else if item.kind == "Step" {
    step(item)
  } else if item.kind == "Figures" {
    figures(item.plots)
  } else {
    pagebreak(weak: true)
    heading(level: 2, outlined: false)[Contents]
    outline(title: none)
  }
}
