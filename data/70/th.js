export default {
th:{
gregorian:{"markers.abbreviated":["ก่อนเที่ยง","หลังเที่ยง"],glue:0},
skeletons:{yMMMM:"MMMM G y",yMMMMEEEEd:"EEEEที่ d MMMM G y",yMMMMEd:"E d MMMM G y",yMMMMd:"d MMMM G y"},
"skeletons-buddhist":{GyMd:"d/M/y"},
cities:{"Atlantic/Azores":"อาซอเรส","Pacific/Kanton":0}}}
