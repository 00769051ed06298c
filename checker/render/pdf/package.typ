// The calculation package. Only equations are evaluated, and checker/render/equations/notation.py writes those.
#let report = json(bytes(sys.inputs.report))

#let navy = rgb("#1c3550")
#let grey = rgb("#56616d")
#let faint = rgb("#d5dae0")
#let tone(status) = rgb(
  if status in ("fail", "error") { "#a8231b" }
  else if status in ("missing", "query", "advisory", "incomplete") { "#7a4a00" }
  else if status in ("review", "waived") { "#14508c" }
  else if status == "pass" { "#1a6545" }
  else { "#56616d" }
)
#let quiet(body) = text(size: 8pt, fill: grey, body)
#let shortened(words, most) = if words.clusters().len() > most { words.clusters().slice(0, most).join() + "…" } else { words }
// A long name or fingerprint may break anywhere, so that it stays in its column.
#let breakable(words) = words.replace(regex("\\S{22,}"), found => found.text.clusters().chunks(4).map(array.join).join("\u{200b}"))

#set document(title: report.project + ": calculation package", date: none)
#set text(font: "Libertinus Serif", size: 10pt, lang: "en", number-type: "lining")
#set page(
  paper: report.paper,
  margin: (x: 19mm, y: 22mm),
  header: context if here().page() > 1 {
    quiet[#shortened(report.project, 100) #h(1fr) Calculation package]
    v(-6pt)
    line(length: 100%, stroke: 0.4pt + faint)
  },
  footer: context quiet[
    #report.program #h(1em) #report.fingerprint #h(1fr) Page #here().page() of #counter(page).final().first()
  ],
)
#set heading(numbering: (..numbers) => if numbers.pos().len() < 3 { numbering("1.1", ..numbers) })
#show heading: set text(fill: navy)
#show heading.where(level: 1): set block(above: 22pt, below: 10pt)
#set table(stroke: (_, y) => (bottom: if y == 0 { 0.6pt + grey } else { 0.3pt + faint }), inset: (x: 3pt, y: 3.5pt))
#show table: set text(size: 8.5pt)
#set math.cases(gap: 0.45em)
#show figure.caption: set text(size: 9pt)
#set table.cell(breakable: false)

#let subheading(title) = block(sticky: true, above: 13pt, below: 6pt, text(weight: "bold", fill: navy, title))
#let head(..names) = table.header(..names.pos().map(strong))
#let status(row) = if row.status == "fail" {
  box(fill: tone("fail"), outset: (y: 2pt), inset: (x: 2pt), text(fill: white, weight: "bold", row.word))
} else {
  text(fill: tone(row.status), weight: if row.word == upper(row.word) { "bold" } else { "regular" }, row.word)
}

// The track runs to 1.25, with a tick at 1.
#let bar(row) = if row.bar != none {
  box(width: 30pt, height: 5pt, fill: faint, {
    place(left, rect(width: 80% * calc.clamp(row.bar, 0, 1.25), height: 5pt, fill: tone(row.status)))
    place(left, dx: 80%, dy: -1pt, rect(width: 0.7pt, height: 7pt, fill: black))
  })
}

#let listing(item, titled: true) = {
  if titled { subheading(item.title) }
  let cell(name, words) = if name == "SHA-256" { raw(breakable(words)) } else { breakable(words) }
  if item.rows.len() == 0 { par(quiet(item.if_empty)) } else {
    table(
      columns: item.widths.map(share => share * 1fr),
      head(..item.head),
      ..item.rows.map(cells => item.head.zip(cells).map(pair => cell(..pair))).flatten(),
    )
  }
}

#let matrix(rows) = if rows.len() == 0 { par(quiet[None.]) } else {
  table(
    columns: (52pt, 1.4fr, 1.6fr, 3fr, 1.2fr, 1.2fr, 34pt, 27pt, 31pt, 24pt),
    align: (x, _) => if x in (4, 5, 7, 9) { right } else { left },
    head[Status][Component][Article][Check][Demand][Capacity][][Ratio][Marks][Page],
    ..rows.map(row => (
      status(row), breakable(row.component), row.citation,
      [#row.title#if row.reason != "" [\ #quiet(breakable(shortened(row.reason, 400)))]],
      row.demand, row.capacity, bar(row), row.ratio, row.marks,
      if row.worked { context link(label(row.key), str(locate(label(row.key)).page())) },
    )).flatten(),
  )
}

// A line may break between pieces. A piece that is wider than the page is scaled to fit.
#let piece(source) = {
  let body = box(eval("#math.display[$" + source + "$]", mode: "math"))
  if source.len() < 160 { body } else {
    context {
      let room = 410pt / measure(body).width
      if room < 1 { box(scale(room * 100%, reflow: true, body)) } else { body }
    }
  }
}
#let equation(pieces) = pieces.map(piece).join(h(2.2pt) + sym.zws)
#let sources(reads) = if reads.len() > 0 {
  quiet[From #reads.map(((key, words)) => link(label(key), words)).join(" ").]
}
#let beside(main, aside) = grid(columns: (1fr, auto), column-gutter: 10pt, main, aside)
#let caution(step) = if step.caution != "" { text(size: 8pt, fill: tone("missing"), step.caution) }
#let numbered(step) = [#quiet[(#step.number)]#label(step.key)]
#let worked(body) = {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 5pt, spacing: 6pt, hanging-indent: 18pt)
  body
}

#let inputs(steps) = table(
  columns: (24pt, 1.5fr, 1.3fr, 3.6fr, 2fr),
  head[No.][Input][Value][Description][Given at],
  ..steps.map(step => (
    numbered(step), piece(step.name), breakable(step.value), [#step.about #quiet(step.case) #caution(step)], quiet(breakable(step.source)),
  )).flatten(),
)

#let computed(step) = block(breakable: false, above: 9pt, below: 9pt, grid(
  columns: (27pt, 1fr),
  row-gutter: 5pt,
  numbered(step),
  beside([#text(size: 9pt, step.about) #caution(step)], quiet(step.source)),
  [],
  worked({
    piece(step.name)
    for (position, pieces) in step.lines.enumerate() {
      if position > 0 and step.is_long { linebreak() } else { h(3pt) }
      equation(("= " + pieces.first(), ..pieces.slice(1)))
    }
    [ #box[$=$ #strong(step.value)]]
  }),
  [],
  quiet[#sources(step.reads) #step.case #step.note],
))

#let check(row) = block(breakable: false, width: 100%, above: 12pt, inset: (left: 8pt, y: 2pt), stroke: (left: 2pt + tone(row.status)), {
  [#strong[#row.citation #h(4pt) #row.title]#label(row.key)]
  block(above: 5pt, below: 7pt, quiet(row.facts.map(((name, words)) => [#name: #words]).join(linebreak())))
  for (title, lines) in row.conditions {
    block(spacing: 7pt, grid(
      columns: (62pt, 1fr), column-gutter: 4pt, align: horizon,
      quiet(title), worked(lines.map(equation).map(par).join()),
    ))
  }
  block(above: 8pt)[#status(row) #h(6pt) #row.conclusion #h(6pt) #sources(row.reads)]
})

#let picture(item) = if item.svg == "" { par(quiet(item.caption)) } else {
  figure(image(bytes(item.svg), format: "svg", width: 88%), caption: item.caption)
}

// The cover
#v(18mm)
#text(size: 11pt, fill: grey, tracking: 1pt)[CALCULATION PACKAGE]
#block(above: 12pt, below: 16pt, text(size: 23pt, weight: "bold", fill: navy, report.project))
#block(width: 100%, inset: 11pt, fill: tone(report.verdict).lighten(90%), stroke: (left: 4pt + tone(report.verdict)))[
  #text(size: 15pt, weight: "bold", fill: tone(report.verdict))[#upper(report.verdict)#if report.strict [ (strict)]]
  #h(8pt) #report.counts
  #if report.notice != "" { par(strong(report.notice)) }
]
#report.description
#subheading[Checked against]
#grid(columns: (auto, 1fr), column-gutter: 12pt, row-gutter: 6pt, ..report.packs.flatten().map(text.with(size: 9pt)))
#v(1fr)
#block(breakable: false, grid(
  columns: (70pt, 2fr, 2fr, 1fr), column-gutter: 12pt, row-gutter: 34pt,
  ..([Prepared by], [Checked by]).map(role => (
    move(dy: -10pt, strong(role)),
    ..([Name and licence], [Signature], [Date]).map(blank => grid.cell(stroke: (top: 0.5pt), inset: (top: 4pt), quiet(blank))),
  )).flatten(),
))
#v(10mm)
#quiet(report.general_limits)
#pagebreak()

#outline(title: [Contents], depth: 2, indent: 12pt)
#pagebreak()

= Findings
#quiet[Each failure, error, missing input and advisory, worst first.]
#matrix(report.findings)

#for item in report.changes [
  = #item.title
  #report.since

  #listing(item, titled: false)
]

#if report.summaries.len() > 0 [= Summaries]
#for item in report.summaries { listing(item); par(quiet(item.remarks)) }

= Assumptions and waivers
#for item in report.qualifications { listing(item) }

= Matrix
#quiet(report.legend)
#matrix(report.rows)

= Review items
#for item in report.reviews { listing(item) }

#if report.components.len() > 0 [
  #pagebreak()
  = Calculations
  #quiet[Each value is worked once, and numbered within its component. Later steps and checks cite those numbers.]
]
#for component in report.components {
  heading(level: 2, component.name)
  component.pictures.map(picture).join()
  if component.inputs.len() > 0 { subheading[Inputs]; inputs(component.inputs) }
  if component.steps.len() > 0 { subheading[Steps]; component.steps.map(computed).join() }
  if component.checks.len() > 0 { subheading[Checks]; component.checks.map(check).join() }
}

#pagebreak()
= Not checked
#report.general_limits
#for item in report.limits + report.inapplicable { listing(item) }

= Editions and files
#for item in report.sources { listing(item) }
