version: 1
description: Typewriter face on a 125 x 75 mm card
card: { width: 125mm, height: 75mm }
hole: { diameter: 8mm, fromBottom: 8mm } # to its centre
margins: { left: 4mm, right: 4mm }

indentions: { first: 21.15mm, second: 24.96mm, third: 28.77mm }

baselines: { heading: 19.5pt, callNumber: 40.5pt, body: 51pt, footerFromBottom: 5mm }

font: typed # a stack in fonts/
subjectColor: black # or red
dash: "--" # between the areas of description

styles:
  heading: { size: 9pt, leading: 10.5pt, bold: false, spaceBefore: 0pt }
  callNumber: { size: 9pt, leading: 10.5pt, bold: false, spaceBefore: 0pt }
  mainEntry: { size: 9pt, leading: 10.5pt, bold: false, spaceBefore: 0pt }
  description: { size: 9pt, leading: 10.5pt, bold: false, spaceBefore: 0pt }
  notes: { size: 9pt, leading: 10.5pt, bold: false, spaceBefore: 10.5pt }
  tracings: { size: 9pt, leading: 10.5pt, bold: false, spaceBefore: 10.5pt }
  footer: { size: 9pt, leading: 10.5pt, bold: false, spaceBefore: 0pt }
