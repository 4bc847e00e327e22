export default {
ja:{
skeletons:{EBh:"BK時 (E)",Eh:"aK時 (E)",GyM:"Gy/M",GyMEd:"Gy/M/d(E)",Hv:"H時 v",hv:"aK時 v"},
"skeletons-generic":{GyM:"GGGGGy/M",GyMEd:"GGGGGy/M/d(E)"},
currencySymbols:{XCG:"Cg"},
currencyNames:{XCG:"カリブ ギルダー",ZWG:"ジンバブエ ゴールド"},
zoneNames:{Africa_Western:"西アフリカ時間",America_Central:"米国中部標準時|米国中部夏時間|米国中部時間",America_Eastern:"米国東部標準時|米国東部夏時間|米国東部時間",America_Mountain:"米国山岳標準時|米国山岳夏時間|米国山岳部時間",America_Pacific:"米国太平洋標準時|米国太平洋夏時間|米国太平洋時間",Apia:"サモア標準時|サモア夏時間|サモア時間",Brunei:"ブルネイ時間",Hawaii:"ハワイ・アリューシャン標準時",Ponape:"ポンペイ時間",Pyongyang:"北朝鮮時間",Samoa:"米領サモア標準時|米領サモア夏時間|米領サモア時間",Taipei:"台湾標準時|台湾夏時間|台湾時間",Turkey:"トルコ標準時|トルコ夏時間|トルコ時間"},
cities:{"America/Coyhaique":"コジャイケ","Pacific/Enderbury":"カントン島","Pacific/Kanton":0},
countries:{CQ:"サーク島"},
measures:{chain:null,"chain.short":null}}}
