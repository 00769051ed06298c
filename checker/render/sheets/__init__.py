"""Reports as spreadsheets: XLSX and CSV."""
