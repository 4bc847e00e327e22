export default {
kxv:{
compact:{currency:["¤0 h","","","¤0 mi","","","¤0 bi","","","¤0 tri","",""]},
zoneNames:{Africa_Western:"veḍakuṇpu aaprika belā",Hawaii:"hāwāe- aalūsān mānānka belā"},
cities:{"Pacific/Enderbury":"kanṭon","Pacific/Kanton":0}},
kxv_Deva:{
zoneNames:{Africa_Western:"पस्चिम आप्रिका बेला",Hawaii:"हवाति–आल्यूसन मानांकॉ बेला"},
cities:{"Pacific/Enderbury":"केंटन","Pacific/Kanton":0}},
kxv_Orya:{
zoneNames:{Africa_Western:"ୱେଡ଼ା କୁଣ୍‍ପୁ ଆପ୍ରିକା ବେଲା",Hawaii:"ହାୱାଇ-ଆଲ୍ୟୁସାନ ମାନାଙ୍କ ବେଲା"},
cities:{"Pacific/Enderbury":"କେଣ୍ଟନ","Pacific/Kanton":0}},
kxv_Telu:{
zoneNames:{Africa_Western:"పశ్చిమ ఆఫ్రికా సమయం",Hawaii:"హవాయ్-అల్యూషియన్ ప్రామాణిక సమయం"},
cities:{"Pacific/Enderbury":"కాంటన్","Pacific/Kanton":0}}}
