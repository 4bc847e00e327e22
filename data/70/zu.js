export default {
zu:{
gregorian:{"periods.wide":{afternoon1:"emini",evening1:"ntambama",morning1:"entathakusa",morning2:"ekuseni",night1:"ebusuku"},"periods.narrow":{afternoon1:"emini",evening1:"ntambama",morning1:"entathakusa",morning2:"ekuseni",night1:"ebusuku"},clocks:0},
skeletons:{Bh:"h B",Bhm:"h:mm B",Bhms:"h:mm:ss B",EBhm:"E h:mm B",EBhms:"E h:mm:ss B",Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
"skeletons-generic":{Bh:0,Bhm:0,Bhms:0,EBhm:0,EBhms:0},
"skeletons-chinese":{h:0,hm:0,hms:0}}}
