export default {
th:{
gregorian:{"markers.abbreviated":["ก่อนเที่ยง","หลังเที่ยง"],glue:0},
cities:{"Atlantic/Azores":"อาซอเรส","Pacific/Kanton":0}}}
