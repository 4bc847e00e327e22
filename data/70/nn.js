export default {
nn:{
gregorian:{glue:["{1} {0}","{1} 'kl'. {0}","{1}, {0}","{1}, {0}"]},
skeletons:{MEd:"E d.M"},
"skeletons-generic":{MEd:null},
countries:{BL:"Saint Barthélemy"},
measures:{ounce:null}}}
