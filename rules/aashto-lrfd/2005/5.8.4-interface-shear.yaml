not_encoded:
  - {article: 5.8.4.1, title: Interface shear, reason: &deleted The ballot deletes the old 5.8.4 without printing it.}
  - {article: 5.8.4.2, title: Cohesion and friction, reason: *deleted}
  - {article: 5.13.2.5.2, title: Shear in beam ledges, reason: The ballot replaces the old text without printing it.}
