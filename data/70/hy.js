export default {
hy:{
skeletons:{GyMMMd:"d MMM, y թ."},
"skeletons-generic":{GyMMMd:"G y թ․ MMM d"},
cities:{"Pacific/Kanton":0}}}
