export default {
dz:{
buddhist:{date:["EEEE, G སྤྱི་ལོ་y MMMM ཚེས་dd","G སྤྱི་ལོ་y MMMM ཚེས་ dd","G སྤྱི་ལོ་y ཟླ་MMM ཚེས་dd","G y-MM-dd"]},
japanese:{date:["EEEE, G སྤྱི་ལོ་y MMMM ཚེས་dd","G སྤྱི་ལོ་y MMMM ཚེས་ dd","G སྤྱི་ལོ་y ཟླ་MMM ཚེས་dd","G y-MM-dd"]},
roc:{date:["EEEE, G སྤྱི་ལོ་y MMMM ཚེས་dd","G སྤྱི་ལོ་y MMMM ཚེས་ dd","G སྤྱི་ལོ་y ཟླ་MMM ཚེས་dd","G y-MM-dd"]},
persian:{date:["EEEE, G སྤྱི་ལོ་y MMMM ཚེས་dd","G སྤྱི་ལོ་y MMMM ཚེས་ dd","G སྤྱི་ལོ་y ཟླ་MMM ཚེས་dd","G y-MM-dd"]},
islamic:{date:["EEEE, G སྤྱི་ལོ་y MMMM ཚེས་dd","G སྤྱི་ལོ་y MMMM ཚེས་ dd","G སྤྱི་ལོ་y ཟླ་MMM ཚེས་dd","G y-MM-dd"]},
hebrew:{date:["EEEE, G སྤྱི་ལོ་y MMMM ཚེས་dd","G སྤྱི་ལོ་y MMMM ཚེས་ dd","G སྤྱི་ལོ་y ཟླ་MMM ཚེས་dd","G y-MM-dd"]},
coptic:{date:["EEEE, G སྤྱི་ལོ་y MMMM ཚེས་dd","G སྤྱི་ལོ་y MMMM ཚེས་ dd","G སྤྱི་ལོ་y ཟླ་MMM ཚེས་dd","G y-MM-dd"]},
ethiopic:{date:["EEEE, G སྤྱི་ལོ་y MMMM ཚེས་dd","G སྤྱི་ལོ་y MMMM ཚེས་ dd","G སྤྱི་ལོ་y ཟླ་MMM ཚེས་dd","G y-MM-dd"]},
indian:{date:["EEEE, G སྤྱི་ལོ་y MMMM ཚེས་dd","G སྤྱི་ལོ་y MMMM ཚེས་ dd","G སྤྱི་ལོ་y ཟླ་MMM ཚེས་dd","G y-MM-dd"]},
zoneNames:{Africa_Western:"ནུབ་ཕྱོགས་ཨཕ་རི་ཀཱ་ཆུ་ཚོད",Hawaii:"ཧ་ཝའི་-ཨེ་ལིའུ་ཤེན་ཚད་ལྡན་ཆུ་ཚོད"},
measures:{chain:null}}}
