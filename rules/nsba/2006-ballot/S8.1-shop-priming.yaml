component: shop_coating
basis: primary

rules:
  - id: coating-records
    article: S8.1 Table 6.1
    title: Records of temperature and humidity
    statement: Temperature and humidity are recorded at least every 4 hours.
    nature: detailing
    check: record_interval <= 4[h]
    examples:
      - given: &coating_records {record_interval: 4 h}
        expect: {status: pass}
      - given: {<<: *coating_records, record_interval: 4.03 h}
        expect: {status: fail}

  - id: priming-time
    article: S8.1 Table 6.1
    title: Time from cleaning to priming
    statement: Steel is primed within 24 hours of cleaning, and within 1 hour of the last check that it is clean.
    nature: detailing
    check: since_cleaning <= 24[h] and since_inspection <= 1[h]
    examples:
      - given: &priming_time {since_cleaning: 24 h, since_inspection: 1 h}
        expect: {status: pass}
      - given: {<<: *priming_time, since_cleaning: 24.2 h}
        expect: {status: fail}
      - given: {<<: *priming_time, since_inspection: 1.01 h}
        expect: {status: fail}

  - id: priming-surface
    article: S8.1 Table 6.1
    title: Surface when primed
    review: It is clean to SSPC-SP 10, and has no flash rust.

not_encoded:
  - article: S8.1
    title: The rest of the coating guide
    reason: It is shop procedure, and many of its limits come from the product data sheet.
