export default {
nso:{
gregorian:{"months.abbreviated":["Jan","Feb","Mat","Apo","Mei","Jun","Jul","Ago","Sep","Okt","Nof","Dis"],"months.alone.abbreviated":["Jan","Feb","Mat","Apo","Mei","Jun","Jul","Ago","Sep","Okt","Nof","Dis"],"quarters.abbreviated":["Kotara 1","Kotara 2","Kotara 3","Kotara 4"],"quarters.alone.abbreviated":["Kotara 1","Kotara 2","Kotara 3","Kotara 4"]},
skeletons:{yMMMd:"d MMM y",yMd:"dd-MM-y"},
numbers:{group:0}}}
