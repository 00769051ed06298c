# The ballot leaves laminates to AASHTO M 251.
withdraws: [recalled-laminate-gage]
