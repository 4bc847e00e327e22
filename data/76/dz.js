export default {
dz:{
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Thunder_Bay":0}}}
