export default {
nn:{
gregorian:{glue:["{1} {0}","{1} 'kl'. {0}","{1}, {0}","{1}, {0}"]},
countries:{BL:"Saint Barthélemy"},
measures:{ounce:null}}}
