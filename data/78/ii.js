export default {
ii:{
buddhist:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","G y-MM-dd"]},
japanese:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","G y-MM-dd"]},
roc:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","G y-MM-dd"]},
persian:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","G y-MM-dd"]},
islamic:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","G y-MM-dd"]},
hebrew:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","G y-MM-dd"]},
coptic:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","G y-MM-dd"]},
ethiopic:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","G y-MM-dd"]},
indian:{date:["G y MMMM dꑍ,EEEE","G y MMMM dꑍ","G y MMM dꑍ","G y-MM-dd"]}}}
