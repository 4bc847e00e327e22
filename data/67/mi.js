export default {
mi:{
skeletons:{EHm:0,EHms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,ms:0},
"skeletons-generic":{EHm:0,EHms:0,H:0,Hm:0,Hms:0,ms:0}}}
