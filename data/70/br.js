export default {
br:{
gregorian:{clocks:0},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
cities:{"Europe/Kiev":0},
measures:{centimeter:{few:"{0} c'hentimetr",many:"{0} a gentimetroù",one:"{0} c'hentimetr",other:"{0} kentimetr",two:"{0} gentimetr"}}}}
