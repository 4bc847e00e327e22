export default {
mni:{
gregorian:{"months.alone.wide":["জানুৱারি","ফেব্রুৱারি","মার্চ","এপ্রিল","মে","জুন","জুলাই","আগস্ট","সেপ্টেম্বর","ওক্টোবর","নভেম্বর","ডিসেম্বর"],"days.narrow":["নো","নিং","লৈ","য়ুম","শগ","ইরা","থাং"]},
skeletons:{GyMd:0},
"skeletons-generic":{GyMd:0},
currencyNames:{INR:"ইন্দিয়ান রুপি"},
cities:{"Etc/Unknown":"খংদবা সিটি"}}}
