# Geometry as one library set it in Koha's sample data, not as Demco states it. Calibrate before a long run.
version: 1
description: Demco WS14942260, fifty 1 1/2 x 1 in labels on Letter
page: { width: 8.5in, height: 11in }
cell: { width: 1.5in, height: 1in }
origin: { x: 0.25in, y: 0.5in }
pitch: { x: 1.5625in, y: 1in }
columns: 5
rows: 10
label: { size: 10pt, largest: 14pt, center: true, padding: 1.5mm }
