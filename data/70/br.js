export default {
br:{
gregorian:{clocks:0},
cities:{"Europe/Kiev":0},
measures:{centimeter:{few:"{0} c'hentimetr",many:"{0} a gentimetroù",one:"{0} c'hentimetr",other:"{0} kentimetr",two:"{0} gentimetr"}}}}
