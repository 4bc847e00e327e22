export default {
jgo:{
buddhist:{date:["EEEE, G y MMMM dd","G y MMMM d","G y MMM d","G y-MM-dd"]},
japanese:{date:["EEEE, G y MMMM dd","G y MMMM d","G y MMM d","G y-MM-dd"]},
roc:{date:["EEEE, G y MMMM dd","G y MMMM d","G y MMM d","G y-MM-dd"]},
persian:{date:["EEEE, G y MMMM dd","G y MMMM d","G y MMM d","G y-MM-dd"]},
islamic:{date:["EEEE, G y MMMM dd","G y MMMM d","G y MMM d","G y-MM-dd"]},
hebrew:{date:["EEEE, G y MMMM dd","G y MMMM d","G y MMM d","G y-MM-dd"]},
coptic:{date:["EEEE, G y MMMM dd","G y MMMM d","G y MMM d","G y-MM-dd"]},
ethiopic:{date:["EEEE, G y MMMM dd","G y MMMM d","G y MMM d","G y-MM-dd"]},
indian:{date:["EEEE, G y MMMM dd","G y MMMM d","G y MMM d","G y-MM-dd"]},
measures:{chain:null}}}
