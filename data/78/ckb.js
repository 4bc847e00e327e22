export default {
ckb:{
buddhist:{date:["G y MMMM d, EEEE","dی MMMMی y G","G y MMM d","G y-MM-dd"]},
japanese:{date:["G y MMMM d, EEEE","dی MMMMی y G","G y MMM d","G y-MM-dd"]},
roc:{date:["G y MMMM d, EEEE","dی MMMMی y G","G y MMM d","G y-MM-dd"]},
persian:{date:["G y MMMM d, EEEE","dی MMMMی y G","G y MMM d","G y-MM-dd"]},
islamic:{date:["G y MMMM d, EEEE","dی MMMMی y G","G y MMM d","G y-MM-dd"]},
hebrew:{date:["G y MMMM d, EEEE","dی MMMMی y G","G y MMM d","G y-MM-dd"]},
coptic:{date:["G y MMMM d, EEEE","dی MMMMی y G","G y MMM d","G y-MM-dd"]},
ethiopic:{date:["G y MMMM d, EEEE","dی MMMMی y G","G y MMM d","G y-MM-dd"]},
indian:{date:["G y MMMM d, EEEE","dی MMMMی y G","G y MMM d","G y-MM-dd"]}}}
