version: 1
description: Avery 5388, three perforated 5 x 3 in cards on Letter
page: { width: 8.5in, height: 11in }
cell: { width: 5in, height: 3in }
origin: { x: 1.75in, y: 1in } # the top left corner of the first cell
pitch: { y: 3in } # from one cell to the next
columns: 1
rows: 3
layout: typed-3x5 # used when you name none
offset: { x: 1mm, y: -2mm }
