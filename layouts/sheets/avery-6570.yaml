# Geometry as in the gLabels template database.
version: 1
description: Avery 6570, thirty-two 1 3/4 x 1 1/4 in labels on Letter
page: { width: 8.5in, height: 11in }
cell: { width: 1.75in, height: 1.25in }
origin: { x: 0.5in, y: 0.5in }
pitch: { x: 1.938in, y: 1.25in }
columns: 4
rows: 8
label: { size: 10pt, largest: 14pt, center: true, padding: 1.5mm }
