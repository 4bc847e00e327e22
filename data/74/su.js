export default {
su:{
skeletons:{EHms:0,M:0},
"skeletons-generic":{EHms:0,M:0}}}
