export default {
kok:{
gregorian:{"eras.wide":["क्रिस्तपूर्व","क्रिस्तशखा"],"eras.abbreviated":["क्रिस्तपूर्व","क्रिस्तशखा"],"eras.narrow":["क्रिस्तपूर्व","क्रिस्तशखा"],"markers.wide":0,glue:0},
indian:{"months.abbreviated":0,"months.narrow":0,"months.wide":0,"months.alone.abbreviated":0,"months.alone.narrow":0,"months.alone.wide":0,"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
cities:{"Pacific/Kanton":0},
countries:{AC:"असेशन आयलँड",HM:"हर्ड आयलँड्स ऍंड मॅक्डोनाल्ड आयलँड्स",IL:"इज़राइल",KG:"किर्गिज़स्तान",PM:"सँ. पायरे आनी मिकेलन",PR:"पिर्टो रिको",TT:"ट्रिनीडाड आनी टोबॅगो",UZ:"उज़्बेकिस्तान"}}}
