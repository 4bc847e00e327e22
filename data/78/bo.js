export default {
bo:{
buddhist:{date:["G y MMMM d, EEEE","G སྤྱི་ལོ་y MMMMའི་ཚེས་d","G y ལོའི་MMMཚེས་d","G y-MM-dd"]},
japanese:{date:["G y MMMM d, EEEE","G སྤྱི་ལོ་y MMMMའི་ཚེས་d","G y ལོའི་MMMཚེས་d","G y-MM-dd"]},
roc:{date:["G y MMMM d, EEEE","G སྤྱི་ལོ་y MMMMའི་ཚེས་d","G y ལོའི་MMMཚེས་d","G y-MM-dd"]},
persian:{date:["G y MMMM d, EEEE","G སྤྱི་ལོ་y MMMMའི་ཚེས་d","G y ལོའི་MMMཚེས་d","G y-MM-dd"]},
islamic:{date:["G y MMMM d, EEEE","G སྤྱི་ལོ་y MMMMའི་ཚེས་d","G y ལོའི་MMMཚེས་d","G y-MM-dd"]},
hebrew:{date:["G y MMMM d, EEEE","G སྤྱི་ལོ་y MMMMའི་ཚེས་d","G y ལོའི་MMMཚེས་d","G y-MM-dd"]},
coptic:{date:["G y MMMM d, EEEE","G སྤྱི་ལོ་y MMMMའི་ཚེས་d","G y ལོའི་MMMཚེས་d","G y-MM-dd"]},
ethiopic:{date:["G y MMMM d, EEEE","G སྤྱི་ལོ་y MMMMའི་ཚེས་d","G y ལོའི་MMMཚེས་d","G y-MM-dd"]},
indian:{date:["G y MMMM d, EEEE","G སྤྱི་ལོ་y MMMMའི་ཚེས་d","G y ལོའི་MMMཚེས་d","G y-MM-dd"]}}}
