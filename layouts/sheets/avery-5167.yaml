# Geometry as in the gLabels template database.
version: 1
description: Avery 5167, eighty 1 3/4 x 1/2 in labels on Letter
page: { width: 8.5in, height: 11in }
cell: { width: 1.75in, height: 0.5in }
origin: { x: 0.28125in, y: 0.5in }
pitch: { x: 2.0625in, y: 0.5in }
columns: 4
rows: 20
label: { size: 8pt, largest: 12pt, center: true, padding: 1mm }
