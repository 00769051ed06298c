// The calculation package. Only equations are evaluated, and checker/render/equations/notation.py writes those.
#let report = json(bytes(sys.inputs.report))

#let navy = rgb("#1c3550")
#let slate = rgb("#56616d")
#let faint = rgb("#d5dae0")
#let tone(status) = rgb(
  if status in ("fail", "error") { "#a8231b" }
  else if status in ("missing", "query", "advisory", "incomplete") { "#7a4a00" }
  else if status in ("review", "waived") { "#14508c" }
  else if status == "attested" { "#5b3f8f" }
  else if status == "pass" { "#1a6545" }
  else { "#56616d" }
)
#let quiet(body) = text(size: 0.9em, fill: slate, body)
#let shortened(words, most) = if words.clusters().len() > most { words.clusters().slice(0, most).join() + "…" } else { words }
// A long name may break anywhere, so that it stays in its column.
#let breakable(words) = words.replace(regex("\\S{28,}"), found => found.text.clusters().chunks(4).map(array.join).join("\u{200b}"))

#set document(title: report.project + ": calculation package", date: none)
#set text(font: "Libertinus Serif", size: 9pt, lang: "en", number-type: "lining")
#set page(
  paper: report.paper,
  margin: (x: 15mm, top: 18mm, bottom: 16mm),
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
#show heading.where(level: 1): set block(above: 18pt, below: 8pt)
#set table(stroke: (_, y) => (bottom: if y == 0 { 0.6pt + slate } else { 0.3pt + faint }), inset: (x: 3pt, y: 2.4pt))
#show table: set text(size: 8pt)
#show table: set par(leading: 3pt)
#set math.cases(gap: 0.45em)
#show figure.caption: set text(size: 9pt)
#set table.cell(breakable: false)

#let subheading(title) = block(sticky: true, above: 10pt, below: 5pt, text(weight: "bold", fill: navy, title))
#let head(..names) = table.header(..names.pos().map(strong))
#let status(row) = if row.status == "fail" {
  box(fill: tone("fail"), outset: (y: 2pt), inset: (x: 2pt), text(fill: white, weight: "bold", row.word))
} else if row.word in ("attested", "answered") {
  text(fill: tone("attested"), style: "italic", row.word)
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
  let cell(name, words) = if name == "SHA-256" { box(text(size: 8pt, raw(words))) } else { breakable(words) }
  if item.rows.len() == 0 { par(quiet(item.if_empty)) } else {
    table(
      columns: item.head.zip(item.widths).map(((name, share)) => if name == "SHA-256" { 256pt } else { share * 1fr }),
      head(..item.head),
      ..item.rows.map(cells => item.head.zip(cells).map(pair => cell(..pair))).flatten(),
    )
  }
}

#let page-of(row) = if row.worked { context link(label(row.key), str(locate(label(row.key)).page())) }
#let remarks(row) = for words in (row.found, row.reason).filter(words => words != "") {
  linebreak()
  quiet(breakable(shortened(words, 400)))
}

#let findings(rows) = if rows.len() == 0 { par[None.] } else {
  table(
    columns: (46pt, 1.3fr, 1.4fr, 5fr, 27pt, 27pt, 22pt),
    head[Status][Component][Article][Check, and what was found][Ratio][Marks][Page],
    ..rows.map(row => (
      status(row), breakable(row.component), row.citation,
      {
        strong(row.title)
        for (name, words) in row.facts { if name == "Requires" [. #words] }
        remarks(row)
      },
      row.ratio, row.marks, page-of(row),
    )).flatten(),
  )
}

#let matrix(components) = if components.len() == 0 { par(quiet[None.]) } else {
  table(
    columns: (46pt, 1.75fr, 4fr, 1.25fr, 1.25fr, 34pt, 25pt, 29pt, 24pt),
    align: (x, _) => if x in (3, 4, 6, 8) { right } else { left },
    head[Status][Article][Check][Demand][Capacity][][Ratio][Marks][Page],
    ..components.map(((name, rows)) => (
      table.header(level: 2, table.cell(colspan: 9, fill: faint.lighten(55%), strong(breakable(name)))),
      ..rows.map(row => (
        status(row), row.citation, [#row.title#remarks(row)],
        row.demand, row.capacity, bar(row), row.ratio, row.marks, page-of(row),
      )),
    )).flatten(),
  )
}

// A line may break between pieces. A piece that is wider than its column is scaled to fit.
#let piece(source) = {
  let body = box(eval("#math.display[$" + source + "$]", mode: "math"))
  if source.len() < 160 { body } else {
    context {
      let room = 228pt / measure(body).width
      if room < 1 { box(scale(room * 100%, reflow: true, body)) } else { body }
    }
  }
}
#let equation(pieces) = pieces.map(piece).join(h(1.6pt, weak: true) + sym.zws)
#let sources(reads) = if reads.len() > 0 {
  quiet[ from~#reads.map(((key, words)) => link(label(key), words)).join(" ")]
}
#let remark(value) = {
  if value.case != none { quiet[ case #value.case] }
  if value.caution != "" { text(size: 0.9em, fill: tone("missing"))[ #value.caution] }
}
#let numbered(value) = [#quiet[(#value.number)]#label(value.key)~]
#let worked(body) = block(above: 3.6pt, below: 3.6pt, {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  par(hanging-indent: 14pt, body)
})

#let given(like) = block(spacing: 3.6pt, par(hanging-indent: 14pt, {
  like.values.map(value => [#numbered(value)#piece(value.name)~=~#strong(breakable(value.value))#remark(value)]).join[; ]
  [#h(4pt, weak: true) #like.about #quiet(breakable(like.source))]
}))

#let outcome(words) = {
  let body = [$=$~#strong(breakable(words))]
  if words.len() < 30 { box(body) } else { body }
}
#let computed(like) = {
  block(sticky: true, above: 7pt, below: 3.6pt, {
    emph(like.about)
    h(2pt)
    quiet[ #like.source#if like.earlier != none [; as #link(label(like.earlier.first()), like.earlier.last())]]
    if like.note != none { quiet[. #like.note] }
  })
  for value in like.values {
    worked({
      numbered(value)
      piece(value.name)
      for pieces in value.lines [ #equation(("= " + pieces.first(), ..pieces.slice(1)))]
      [ #outcome(value.value)#remark(value)#sources(value.reads)]
    })
  }
}

#let check(row) = block(width: 100%, above: 7pt, inset: (left: 5pt, y: 0.5pt), stroke: (left: 1.5pt + tone(row.status)), {
  block(sticky: true, below: 2.8pt, {
    [#strong[#row.citation #h(2pt) #row.title]#label(row.key) ]
    quiet[#row.tags#if row.earlier != none [; as for #link(label(row.earlier.first()), row.earlier.last())].]
    [ #row.told #quiet(row.own)]
  })
  worked({
    for (title, lines) in row.conditions {
      if title != "" { quiet[#title ] }
      lines.map(equation).join[ #h(2pt) #quiet[that is] #h(2pt) ]
      h(6pt, weak: true)
      sym.zws
    }
    [#strong(status(row)) #row.conclusion#sources(row.reads)]
  })
})

#let picture(item, width: 70%) = if item.svg == "" { par(quiet(item.caption)) } else {
  figure(image(bytes(item.svg), format: "svg", width: width), caption: item.caption)
}
// A long train is scaled to the height of a page.
#let train(item) = layout(room => {
  let height = measure(image(bytes(item.svg), format: "svg", width: room.width)).height
  picture(item, width: room.width * calc.min(0.94, 600pt / height))
})
#let narrow(body) = {
  set text(size: 8.5pt)
  set par(leading: 3.2pt)
  columns(2, gutter: 14pt, body)
}

// The cover
#v(8mm)
#text(size: 11pt, fill: slate, tracking: 1pt)[CALCULATION PACKAGE]
#block(above: 12pt, below: 16pt, text(size: 23pt, weight: "bold", fill: navy, report.project))
#grid(
  columns: (80pt, 1fr), inset: (y: 5pt), stroke: (bottom: 0.4pt + faint),
  ..report.cover.map(((name, words)) => (text(fill: slate, size: 10pt, name), text(size: 11pt, words))).flatten(),
)
#block(width: 100%, inset: 11pt, fill: tone(report.verdict).lighten(90%), stroke: (left: 4pt + tone(report.verdict)))[
  #par(text(size: 14pt, weight: "bold", fill: tone(report.verdict), report.headline))
  #par(report.counts)
  #if report.notice != "" { par(strong(report.notice)) }
  #if report.reach_line != "" { par(report.reach_line) }
]
#if report.glyphs != "" { par(text(fill: tone("missing"), report.glyphs)) }
#let long-description = report.description.clusters().len() > 600
#shortened(report.description, 600)
#grid(
  columns: (3fr, 2fr), column-gutter: 20pt,
  {
    subheading[Checked against]
    for (address, title) in report.packs { block(spacing: 5pt, par(leading: 3pt, hanging-indent: 10pt)[#address #quiet(shortened(title, 120))]) }
  },
  { subheading[Contents]; outline(title: none, depth: 1) },
)
#v(1fr)
#block(breakable: false, above: 34pt, grid(
  columns: (70pt, 2fr, 2fr, 1fr), column-gutter: 12pt, row-gutter: 30pt,
  ..([Prepared by], [Checked by]).map(role => (
    move(dy: -10pt, strong(role)),
    ..([Name and license], [Signature], [Date]).map(blank => grid.cell(stroke: (top: 0.5pt), inset: (top: 4pt), quiet(blank))),
  )).flatten(),
))
#quiet(report.general_limits)
#pagebreak()

= Findings
#quiet[Each failure, error, missing input, query and advisory, worst first.]
#findings(report.findings)

#for item in report.changes [
  = #item.title
  #report.since

  #listing(item, titled: false)
]

#if report.trains.len() > 0 [= Drive train]
#report.trains.map(train).join()

#if report.summaries.len() > 0 [= Summaries]
#for item in report.summaries { listing(item); par(quiet(item.remarks)) }

= Assumptions and waivers
#for item in report.qualifications { listing(item) }

= Matrix
#quiet(report.legend)
#matrix(report.matrix)

= Review items
#for item in report.reviews { listing(item) }

#if report.components.len() > 0 [
  #pagebreak()
  = Calculations
  Each value is worked once, and numbered within its component. Later steps and checks cite those numbers. A long
  equation, a note and what a rule requires are written where they first apply, and cited afterward with "as". The basis
  is primary unless another is named. A value that only serves the model has no step; it shows as a number where it is used.
]
#if report.components.len() > 0 {
  block(spacing: 10pt, context quiet(
    query(heading.where(level: 2)).map(it => box(link(it.location())[#it.body~#it.location().page()])).join[; ],
  ))
  // Drawings need the width of the page, so they come before the columns.
  for component in report.components { component.pictures.map(picture).join() }
  narrow(for component in report.components {
    show heading: set text(size: 10.5pt)
    show heading: set block(width: 100%, above: 11pt, below: 5pt, inset: (bottom: 3pt), stroke: (bottom: 0.8pt + navy))
    heading(level: 2, breakable(component.name))
    component.inputs.map(given).join()
    component.steps.map(computed).join()
    component.checks.map(check).join()
  })
}

= Not checked
#report.general_limits
#for item in report.reach + report.limits { listing(item) }
#for item in report.inapplicable {
  subheading(item.title)
  narrow(if item.rows.len() == 0 { quiet(item.if_empty) } else {
    for (components, article, title) in item.rows {
      block(spacing: 2.8pt, par(hanging-indent: 10pt)[#quiet(article) #title: #quiet(breakable(components))])
    }
  })
}

= Editions and files
#if long-description { report.description }
#for item in report.sources { listing(item) }
