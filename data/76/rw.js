export default {
rw:{
gregorian:{"months.wide":["Mutarama","Gashyantare","Werurwe","Mata","Gicurasi","Kamena","Nyakanga","Kanama","Nzeri","Ukwakira","Ugushyingo","Ukuboza"],"months.alone.wide":["Mutarama","Gashyantare","Werurwe","Mata","Gicurasi","Kamena","Nyakanga","Kanama","Nzeri","Ukwakira","Ugushyingo","Ukuboza"]},
skeletons:{yMMMd:"d MMMM y",yMd:"dd-MM-y"},
"skeletons-generic":{h:"~h a"},
zoneNames:{GMT:"Greenwich Mean Time"}}}
