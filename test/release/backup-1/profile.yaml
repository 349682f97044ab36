version: 1
short: true
callNumber: { scheme: dewey }
